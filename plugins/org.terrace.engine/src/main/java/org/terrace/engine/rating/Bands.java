package org.terrace.engine.rating;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Numbers;
import org.terrace.engine.table.Sorted;

/** Consecutive ranges of a number, each of which includes its upper limit. The first and last have no end. */
public final class Bands {
    /** The most limits that one column may have. */
    public static final int MOST_LIMITS = 1000;

    private static final int SCANNED = 16;

    private final double[] limits;

    private Bands(double[] limits) {
        this.limits = limits;
    }

    /** Reads rising limits such as "25, 30, 35". The column is named in messages. */
    public static Bands parse(String column, String text) {
        double[] limits = Arrays.stream(text.split("[,;\\s]+", -1))
                .filter(part -> !part.isEmpty())
                .mapToDouble(Numbers::parse)
                .toArray();
        boolean valid = limits.length > 0 && limits.length <= MOST_LIMITS;
        for (int i = 0; i < limits.length; i++) {
            valid &= limits[i] > (i == 0 ? Double.NEGATIVE_INFINITY : limits[i - 1]);
        }
        if (!valid) {
            throw new InputException("The band limits of " + Phrases.quote(column) + " are " + Phrases.quote(text)
                    + ". Give 1 to " + Phrases.count(MOST_LIMITS, "rising number")
                    + " with a decimal point, separated by commas, such as 25, 30, 35.5.");
        }
        return new Bands(limits);
    }

    /** Takes finite limits in any order; those that coincide count once. */
    public static Bands of(DoubleStream limits) {
        return new Bands(limits.map(limit -> limit + 0.0).sorted().distinct().toArray());
    }

    /** Cuts values into at most {@code count} bands of about equal weight. Equal values share a band; NaN is passed over. */
    public static Bands ofEqualWeight(double[] values, double[] weights, int count) {
        double[] distinct = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .toArray();
        double[] cumulative = new double[distinct.length];
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                cumulative[Arrays.binarySearch(distinct, values[row] + 0.0)] += weights[row];
            }
        }
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        DoubleStream.Builder limits = DoubleStream.builder();
        int at = 0;
        for (int band = 1; band < count && distinct.length > 1; band++) {
            double wanted = cumulative[cumulative.length - 1] * band / count;
            while (at < distinct.length - 2 && cumulative[at + 1] - wanted < wanted - cumulative[at]) {
                at++;
            }
            limits.add(distinct[at]);
        }
        return new Bands(limits.build().distinct().toArray());
    }

    public DoubleStream limits() {
        return Arrays.stream(limits);
    }

    public int size() {
        return limits.length + 1;
    }

    /** Returns the band that holds a value, which must not be NaN. */
    public int indexOf(double value) {
        if (limits.length > SCANNED) {
            return Sorted.firstAtLeast(limits, value);
        }
        // Counting has no branch to mispredict, which makes it the faster way for a few limits.
        int band = 0;
        for (double limit : limits) {
            band += (int) (Double.doubleToRawLongBits(limit + 0.0 - value) >>> 63);
        }
        return band;
    }

    /** Returns the limit below a band, or NaN for the first. */
    public double lower(int band) {
        return band == 0 ? Double.NaN : limits[band - 1];
    }

    /** Returns the highest value in a band, or NaN for the last. */
    public double upper(int band) {
        return band == limits.length ? Double.NaN : limits[band];
    }

    /** Returns "(25, 30]", which no spreadsheet takes for a date or a formula. */
    public String label(int band) {
        return label(lower(band), upper(band));
    }

    /** Names the band between two limits, of which NaN is open. */
    public static String label(double lower, double upper) {
        return "(" + (Double.isNaN(lower) ? "-inf" : Numbers.toText(lower)) + ", "
                + (Double.isNaN(upper) ? "inf)" : Numbers.toText(upper) + "]");
    }
}
