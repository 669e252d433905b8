package org.stickney.api.job;

/** A plug-in is at fault. The message names it and what it did. */
public final class ProviderException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ProviderException(String message) {
        super(message);
    }
}
