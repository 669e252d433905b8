package org.stickney.api.mission;

import java.util.List;
import org.stickney.api.mission.GravityField.Harmonic;

/** The Moon's field to degree and order 8, from GRAIL's model GRGM1200A (NASA GSFC), with C21 and S21 taken as zero. */
final class LunarField {
    static final GravityField GRGM1200A = new GravityField(
            4.9028001224453e12,
            1738e3,
            List.of(
                    new Harmonic(2, 0, -9.088433935e-5, 0),
                    new Harmonic(2, 1, 0, 0),
                    new Harmonic(2, 2, 3.467309647e-5, 9.079189834e-10),
                    new Harmonic(3, 0, -3.197330808e-6, 0),
                    new Harmonic(3, 1, 2.636800662e-5, 5.454545636e-6),
                    new Harmonic(3, 2, 1.417152880e-5, 4.878036579e-6),
                    new Harmonic(3, 3, 1.227520837e-5, -1.774222183e-6),
                    new Harmonic(4, 0, 3.234780844e-6, 0),
                    new Harmonic(4, 1, -6.013483184e-6, 1.664319820e-6),
                    new Harmonic(4, 2, -7.116162106e-6, -6.777047154e-6),
                    new Harmonic(4, 3, -1.349869840e-6, -1.344497658e-5),
                    new Harmonic(4, 4, -6.006962116e-6, 3.926413038e-6),
                    new Harmonic(5, 0, -2.237853136e-7, 0),
                    new Harmonic(5, 1, -1.011595994e-6, -4.118907857e-6),
                    new Harmonic(5, 2, 4.399523587e-6, 1.057139080e-6),
                    new Harmonic(5, 3, 4.661372223e-7, 8.698881974e-6),
                    new Harmonic(5, 4, 2.754254149e-6, 6.767751522e-8),
                    new Harmonic(5, 5, 3.110551739e-6, -2.754411168e-6),
                    new Harmonic(6, 0, 3.818428233e-6, 0),
                    new Harmonic(6, 1, 1.528258787e-6, -2.599595389e-6),
                    new Harmonic(6, 2, -4.397305292e-6, -2.167691818e-6),
                    new Harmonic(6, 3, -3.317509585e-6, -3.427424471e-6),
                    new Harmonic(6, 4, 3.412360154e-7, -4.058055887e-6),
                    new Harmonic(6, 5, 1.454417194e-6, -1.034177786e-5),
                    new Harmonic(6, 6, -4.684225967e-6, 7.229854566e-6),
                    new Harmonic(7, 0, 5.593413663e-6, 0),
                    new Harmonic(7, 1, 7.471669138e-6, -1.197326905e-7),
                    new Harmonic(7, 2, -6.501483956e-7, 2.411107210e-6),
                    new Harmonic(7, 3, 5.994191688e-7, 2.357327408e-6),
                    new Harmonic(7, 4, -8.436741776e-7, 7.565274665e-7),
                    new Harmonic(7, 5, -2.068618509e-7, 1.069314367e-6),
                    new Harmonic(7, 6, -1.065233230e-6, 1.100497296e-6),
                    new Harmonic(7, 7, -1.820446809e-6, -1.600259228e-6),
                    new Harmonic(8, 0, 2.346828700e-6, 0),
                    new Harmonic(8, 1, 4.168354557e-9, 1.098037993e-6),
                    new Harmonic(8, 2, 3.009312188e-6, 1.930573940e-6),
                    new Harmonic(8, 3, -1.889039921e-6, 9.544758082e-7),
                    new Harmonic(8, 4, 3.408693289e-6, -5.282503699e-7),
                    new Harmonic(8, 5, -1.248064605e-6, 2.918561362e-6),
                    new Harmonic(8, 6, -1.660418000e-6, -2.114682857e-6),
                    new Harmonic(8, 7, -1.509689866e-6, 3.268855602e-6),
                    new Harmonic(8, 8, -2.485684524e-6, 2.116346960e-6)));

    private LunarField() {}
}
