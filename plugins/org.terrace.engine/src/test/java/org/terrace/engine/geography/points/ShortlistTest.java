package org.terrace.engine.geography.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.terrace.engine.geography.shapes.Coordinates;

class ShortlistTest {

    @ParameterizedTest
    @EnumSource(names = {"DEGREES", "KILOMETRES"})
    void findsWhatMeasuringEachPairFinds(Coordinates coordinates) {
        Random random = new Random(1);
        // Whole coordinates repeat some points, and put some just on the radius.
        Points points = Points.of(
                random.ints(200, 0, 12).asDoubleStream().toArray(),
                random.ints(200, 40, 52).asDoubleStream().toArray(),
                coordinates);
        int[] members = IntStream.range(0, 200).filter(point -> point % 3 > 0).toArray();
        Shortlist shortlist = new Shortlist(points, members);
        int[] found = new int[members.length];
        double[] km = new double[members.length];
        for (double radius : new double[] {0, 5, 200, points.distanceKm(0, 1), 700, Double.POSITIVE_INFINITY}) {
            for (int point : new int[] {0, 1, 2}) {
                int[] expected = Arrays.stream(members)
                        .filter(other -> other != point && points.distanceKm(point, other) <= radius)
                        .toArray();
                int count = shortlist.within(point, radius, found, km);
                assertThat(Arrays.copyOf(found, count)).containsExactly(expected);
                assertThat(Arrays.copyOf(km, count))
                        .containsExactly(Arrays.stream(expected)
                                .mapToDouble(other -> points.distanceKm(point, other))
                                .toArray());
            }
        }
    }
}
