package org.terrace.engine.pricing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.terrace.engine.rating.Experience;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.table.NaturalOrder;
import org.terrace.engine.tariff.TariffKey;

/**
 * The territories on a map, in the natural order of their names.
 *
 * @param factor the name of their factor in the tariff
 * @param ofUnit each unit's position among the names
 */
public record Zones(String factor, int[] ofUnit, List<String> names) {
    public static Zones of(String factor, Factor territories) {
        List<String> names = Arrays.stream(territories.codes())
                .distinct()
                .mapToObj(territories.levels()::get)
                .sorted(NaturalOrder::compare)
                .toList();
        Map<String, Integer> positions = new HashMap<>();
        names.forEach(name -> positions.put(name, positions.size()));
        int[] ofLevel = territories.levels().stream()
                .mapToInt(name -> positions.getOrDefault(name, -1))
                .toArray();
        return new Zones(
                factor,
                Arrays.stream(territories.codes()).map(code -> ofLevel[code]).toArray(),
                names);
    }

    public int count() {
        return names.size();
    }

    public double[] sum(double[] ofUnits) {
        return Experience.sum(ofUnits, ofUnit, count());
    }

    Factor asFactor() {
        return new Factor(ofUnit, names);
    }

    TariffKey key(int territory) {
        return TariffKey.of(TariffKey.Kind.LEVEL, factor, names.get(territory));
    }

    /** Sums the {@link #parts}. A territory with one value throughout gets exactly that, so that rounding does not rank equals. */
    double[] means(double[] parts, double[] surface) {
        double[] means = sum(parts);
        Map<Integer, DoubleSummaryStatistics> ranges = IntStream.range(0, surface.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        unit -> ofUnit[unit], Collectors.summarizingDouble(unit -> surface[unit])));
        ranges.forEach((territory, range) ->
                means[territory] = range.getMin() == range.getMax() ? range.getMin() : means[territory]);
        return means;
    }

    /** Returns each unit's part of its territory's weighted mean of a surface. Where a territory has no weight, its units count alike. */
    static double[] parts(int[] ofUnit, int count, double[] weights, double[] surface) {
        double[] totals = Experience.sum(weights, ofUnit, count);
        double[] parts = new double[surface.length];
        Arrays.setAll(parts, unit -> totals[ofUnit[unit]] > 0 ? weights[unit] : 1);
        double[] divisors = Experience.sum(parts, ofUnit, count);
        Arrays.setAll(parts, unit -> parts[unit] * surface[unit] / divisors[ofUnit[unit]]);
        return parts;
    }
}
