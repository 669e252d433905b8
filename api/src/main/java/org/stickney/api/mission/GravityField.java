package org.stickney.api.mission;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stickney.api.InputException;
import org.stickney.api.ephemeris.Body;

/**
 * The spherical harmonics of a body's gravity, in its own turning axes. The central term is not among them.
 *
 * @param mu with {@code radius}, the scale that the coefficients were published for, in SI
 * @param terms those that are left out are zero
 */
public record GravityField(double mu, double radius, List<Harmonic> terms) {
    public static final int MAX_DEGREE = 80;

    /** A pair of fully normalised coefficients. */
    public record Harmonic(int degree, int order, double cosine, double sine) {
        public Harmonic {
            if (degree < 2 || degree > MAX_DEGREE || order < 0 || order > degree) {
                throw new InputException("a harmonic has a degree from 2 to " + MAX_DEGREE
                        + " and an order from 0 to its degree, not " + degree + " and " + order);
            }
            if (!(Math.abs(cosine) < 1 && Math.abs(sine) < 1)) {
                throw new InputException("the coefficients of degree " + degree + " and order " + order
                        + " must be below 1 in size, as for any body within its radius");
            }
        }
    }

    public GravityField {
        terms = List.copyOf(terms);
        if (!(mu > 0 && radius > 0 && Double.isFinite(mu + radius))) {
            throw new InputException("a gravity field's mu and radius must be greater than zero");
        }
        if (terms.isEmpty()) {
            throw new InputException("a gravity field needs at least one harmonic");
        }
        Set<List<Integer>> seen = new HashSet<>();
        for (Harmonic term : terms) {
            if (!seen.add(List.of(term.degree(), term.order()))) {
                throw new InputException("degree " + term.degree() + " and order " + term.order() + " are given twice");
            }
        }
    }

    /** The whole of the field that is built in for a body, which only the Moon has. */
    public static GravityField builtIn(Body body) {
        if (!body.equals(Body.MOON)) {
            throw new InputException("harmonics are built in for the moon only; name an ICGEM file for " + body);
        }
        return LunarField.GRGM1200A;
    }

    public int degree() {
        return terms.stream().mapToInt(Harmonic::degree).max().orElseThrow();
    }

    public int order() {
        return terms.stream().mapToInt(Harmonic::order).max().orElseThrow();
    }

    /** Without the terms above a degree or an order. */
    public GravityField upTo(int degree, int order) {
        return new GravityField(
                mu,
                radius,
                terms.stream()
                        .filter(term -> term.degree() <= degree && term.order() <= order)
                        .toList());
    }
}
