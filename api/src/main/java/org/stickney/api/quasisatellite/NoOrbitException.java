package org.stickney.api.quasisatellite;

/** No orbit through the point was found that stays about the moon and clear of it. */
public class NoOrbitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoOrbitException(String message) {
        super(message);
    }
}
