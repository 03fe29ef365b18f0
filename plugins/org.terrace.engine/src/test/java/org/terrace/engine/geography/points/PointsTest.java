package org.terrace.engine.geography.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.terrace.engine.geography.shapes.Coordinates;
import org.terrace.engine.run.SettingMention;

class PointsTest {
    @Test
    void distancesMatchTheHaversineFormulaNearAndFar() {
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            double step = Math.pow(10, random.nextDouble(-3, 1.5));
            double[] x = {179.9, 179.9 + step - 360};
            double[] y = {random.nextDouble(-50, 50), 0};
            y[1] = y[0] + step;
            double haversine = Math.pow(Math.sin(Math.toRadians(step / 2)), 2)
                    * (1 + Math.cos(Math.toRadians(y[0])) * Math.cos(Math.toRadians(y[1])));
            assertThat(Points.of(x, y, Coordinates.AUTO).distanceKm(0, 1))
                    .isCloseTo(2 * 6371.0088 * Math.asin(Math.sqrt(haversine)), within(1e-9));
        }
    }

    @Test
    void theIndexFindsWhatAFullScanFinds() {
        Random random = new Random(2);
        for (int size = 1; size < 900; size += 1 + size / 5) {
            double[] x = random.ints(size, -20, 20).asDoubleStream().toArray();
            double[] y = random.ints(size, 40, 60).asDoubleStream().toArray();
            Points points = Points.of(x, y, size % 2 == 0 ? Coordinates.DEGREES : Coordinates.KILOMETRES);
            PointIndex index = new PointIndex(points);
            for (double radius : new double[] {0, 5, 400, 30_000}) {
                List<Integer> found = new ArrayList<>();
                index.within(points.position(0), radius, (point, km) -> found.add(point));
                assertThat(found.stream().sorted().toList())
                        .isEqualTo(IntStream.range(0, size)
                                .filter(i -> points.distanceKm(0, i) <= radius)
                                .boxed()
                                .toList());
            }
            assertThat(Arrays.stream(index.nearest(points.position(0), 7, i -> i != 0))
                            .mapToDouble(i -> points.distanceKm(0, i))
                            .toArray())
                    .isEqualTo(IntStream.range(1, size)
                            .mapToDouble(i -> points.distanceKm(0, i))
                            .sorted()
                            .limit(7)
                            .toArray());
        }
    }

    @Test
    void coordinatesAreToldApartOrRefused() {
        Envelope degrees = new Envelope(-120, -70, 25, 49);
        Envelope swapped = new Envelope(25, 49, -120, -70);
        Envelope metres = new Envelope(270_000, 910_000, 6_130_000, 7_670_000);
        Envelope kilometres = new Envelope(270, 910, 6130, 7670);
        assertThat(Coordinates.AUTO.resolve(degrees)).isEqualTo(Coordinates.DEGREES);
        assertThat(Coordinates.AUTO.resolve(metres)).isEqualTo(Coordinates.METRES);
        assertThat(Coordinates.KILOMETRES.resolve(kilometres)).isEqualTo(Coordinates.KILOMETRES);
        assertThatThrownBy(() -> Coordinates.AUTO.resolve(kilometres))
                .hasMessageContainingAll("kilometres or metres", SettingMention.to("coordinates", "kilometres"));
        assertThatThrownBy(() -> Coordinates.AUTO.resolve(swapped)).hasMessageContaining("swap them");
        assertThatThrownBy(() -> Coordinates.DEGREES.resolve(metres))
                .hasMessageContainingAll("cannot be degrees", SettingMention.to("coordinates", "metres"));
        assertThatThrownBy(() -> Coordinates.METRES.resolve(degrees)).hasMessageContaining("too small to be metres");
        assertThatThrownBy(() -> Coordinates.KILOMETRES.resolve(metres)).hasMessageContaining("too large to be kilo");
        assertThatThrownBy(() -> Points.of(new double[] {Double.POSITIVE_INFINITY}, new double[1], Coordinates.AUTO))
                .hasMessageContaining("too large for any map");
    }
}
