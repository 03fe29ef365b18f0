package org.terrace.engine.pricing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.terrace.engine.rating.Bands;
import org.terrace.engine.rating.Factor;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.NaturalOrder;
import org.terrace.engine.table.TextColumn;
import org.terrace.engine.table.Units;
import org.terrace.engine.tariff.Tariff;
import org.terrace.engine.tariff.TariffKey;
import org.terrace.engine.tariff.TariffKey.Kind;
import org.terrace.engine.tariff.TariffRow;

/**
 * Multiplies a frequency tariff by a severity tariff (Emanuelsson 2011, equation 4). Where the two band a number or zone
 * the map differently, the product has the pieces that they have in common.
 */
public final class PurePremium {
    private static final String TARGET = "premium";

    /** One level of the product, and the row of each tariff that covers it. */
    private record Piece(
            TariffKey key,
            @Nullable TariffRow frequency,
            @Nullable TariffRow severity) {
        TariffRow product() {
            List<TariffRow> parts = parts().toList();
            boolean isBase = parts.stream().allMatch(part -> part.status() == TariffRow.Status.BASE);
            TariffRow.Volume volume =
                    parts.get(0).key().equals(key) ? parts.get(0).volume() : TariffRow.Volume.NONE;
            return new TariffRow(
                    key,
                    parts.stream().mapToDouble(TariffRow::relativity).reduce(1, (a, b) -> a * b),
                    isBase ? TariffRow.Status.BASE : TariffRow.Status.GIVEN,
                    TariffRow.Estimate.NONE,
                    volume);
        }

        /** Frequency and severity are estimated independently, so their variances add. */
        TariffRow productWithInterval() {
            TariffRow product = product();
            List<TariffRow> varying = parts().filter(part -> part.status() != TariffRow.Status.BASE)
                    .toList();
            Optional<TariffRow.Status> unfitted = varying.stream()
                    .map(TariffRow::status)
                    .filter(status -> status != TariffRow.Status.FITTED)
                    .findFirst();
            if (varying.isEmpty() || unfitted.isPresent() || key.kind() == Kind.NUMERIC) {
                return product.with(unfitted.orElse(product.status()));
            }
            double variance = varying.stream()
                    .mapToDouble(part -> Math.pow(part.estimate().standardError(), 2))
                    .sum();
            return product.with(TariffRow.Status.FITTED)
                    .with(TariffRow.Estimate.around(product.relativity(), Math.sqrt(variance)));
        }

        private Stream<TariffRow> parts() {
            return Stream.of(frequency, severity).filter(Objects::nonNull);
        }
    }

    private final Map<String, List<Piece>> byFactor = new LinkedHashMap<>();

    private PurePremium() {}

    /** Returns the product of two tariffs, either of which may have territories. */
    public static ZonedTariff of(ZonedTariff frequency, ZonedTariff severity, Monitor monitor) {
        if (frequency.tariff().hasPerils() || severity.tariff().hasPerils()) {
            throw new InputException("A tariff with perils is a pure premium already. Export it by itself.");
        }
        requireTarget(frequency.tariff(), "frequency");
        requireTarget(severity.tariff(), "severity");
        warnOfOtherClaims(frequency.tariff().base(), severity.tariff().base(), monitor);
        return multiply(frequency, severity, Piece::product, monitor);
    }

    /** Returns the product of two tariffs that were fitted to the same claims, with intervals. */
    static Tariff ofParts(Tariff frequency, Tariff severity) {
        return multiply(
                        ZonedTariff.withoutUnits(frequency),
                        ZonedTariff.withoutUnits(severity),
                        Piece::productWithInterval,
                        Monitor.silent())
                .tariff();
    }

    /** The weight of a severity is the claims that it averages. */
    private static void warnOfOtherClaims(TariffRow frequency, TariffRow severity, Monitor monitor) {
        double counted = frequency.volume().claims();
        double averaged = severity.volume().weight();
        if (Math.abs(counted - averaged) > 1e-9 * counted) {
            monitor.warn("The two tariffs count different claims: the frequency counts " + Phrases.amount(counted)
                    + ", but the severity is the average of " + Phrases.amount(averaged)
                    + ". If they are of the same policies, the premium is " + Phrases.amount(counted / averaged)
                    + " times what it should be. That happens where claims were settled for nothing. Fit both with "
                    + SettingMention.to("ModelDefinition.nilClaims", "left_out") + ".");
        }
    }

    private static ZonedTariff multiply(
            ZonedTariff frequency, ZonedTariff severity, Function<Piece, TariffRow> rowOf, Monitor monitor) {
        PurePremium product = new PurePremium();
        TextColumn territories = product.crossTerritories(frequency, severity);
        Map<String, List<TariffRow>> first = mainEffects(frequency);
        Map<String, List<TariffRow>> second = mainEffects(severity);
        Stream.concat(first.keySet().stream(), second.keySet().stream())
                .distinct()
                .forEach(factor -> product.byFactor.put(
                        factor,
                        pieces(
                                first.getOrDefault(factor, List.of()),
                                second.getOrDefault(factor, List.of()),
                                monitor)));

        List<TariffRow> both = Stream.of(frequency, severity)
                .flatMap(zoned -> zoned.tariff().rows().stream())
                .toList();
        List<TariffRow> rows = new ArrayList<>();
        double base = ofKind(both, Kind.BASE, Kind.CONSTANT)
                .mapToDouble(TariffRow::relativity)
                .reduce(1, (a, b) -> a * b);
        TariffRow frequencyBase = ofKind(both, Kind.BASE).findFirst().orElseThrow();
        rows.add(TariffRow.given(frequencyBase.key(), base, frequencyBase.volume()));
        product.byFactor.values().forEach(pieces -> pieces.forEach(piece -> rows.add(rowOf.apply(piece))));
        Map<TariffKey, Double> interactions = new LinkedHashMap<>();
        product.addInteractions(frequency.tariff(), Piece::frequency, interactions);
        product.addInteractions(severity.tariff(), Piece::severity, interactions);
        interactions.forEach((key, relativity) -> rows.add(TariffRow.given(key, relativity, TariffRow.Volume.NONE)));
        ofKind(both, Kind.OFFSET, Kind.LOG_OFFSET).forEach(rows::add);
        return new ZonedTariff(
                new Tariff(
                        TARGET,
                        frequency.tariff().family() + " x " + severity.tariff().family(),
                        rows),
                frequency.units(),
                territories);
    }

    private static void requireTarget(Tariff tariff, String target) {
        if (tariff.family().equals(Tariff.LOGIT)) {
            throw new InputException(
                    "A logit tariff gives odds, which do not multiply into a premium. Fit the frequency with the Poisson family.");
        }
        if (!tariff.target().isEmpty() && !tariff.target().equalsIgnoreCase(target)) {
            throw new InputException("The tariff at the " + target + " input models " + Phrases.quote(tariff.target())
                    + ". Connect a frequency tariff first and a severity tariff second.");
        }
    }

    private TextColumn crossTerritories(ZonedTariff frequency, ZonedTariff severity) {
        Stream.of(frequency, severity).forEach(ZonedTariff::unitRelativities);
        Map<String, TariffRow> first = byLevel(territoryRows(frequency));
        Map<String, TariffRow> second = byLevel(territoryRows(severity));
        List<String> ours = frequency.levels();
        List<String> all = severity.levels();
        List<String> theirs = new ArrayList<>();
        for (String code : frequency.units().codes()) {
            int unit = severity.units().indexOf(code);
            if (unit == Units.ABSENT && !second.isEmpty()) {
                throw new InputException("The severity's Units table lacks the unit " + Phrases.quote(code)
                        + ". Build both tariffs on one map.");
            }
            theirs.add(unit == Units.ABSENT ? Factor.MISSING : all.get(unit));
        }
        String factor = frequency.territories().name();
        boolean crossed = !first.isEmpty() && !second.isEmpty() && !ours.equals(theirs);
        Map<String, Piece> pieces = new TreeMap<>(NaturalOrder::compare);
        List<String> names = new ArrayList<>();
        for (int unit = 0; unit < ours.size(); unit++) {
            String name =
                    crossed ? ours.get(unit) + " x " + theirs.get(unit) : (first.isEmpty() ? theirs : ours).get(unit);
            Piece piece = new Piece(
                    TariffKey.of(Kind.LEVEL, factor, name), first.get(ours.get(unit)), second.get(theirs.get(unit)));
            if (!pieces.computeIfAbsent(name, unused -> piece).equals(piece)) {
                throw new InputException("Two pairs of territories would both be named " + Phrases.quote(name)
                        + ". Rename those that have ' x ' in their name.");
            }
            names.add(name);
        }
        if (!first.isEmpty() || !second.isEmpty()) {
            byFactor.put(factor.toLowerCase(Locale.ROOT), List.copyOf(pieces.values()));
        }
        return TextColumn.of(factor, names);
    }

    private static List<Piece> pieces(List<TariffRow> first, List<TariffRow> second, Monitor monitor) {
        if (first.isEmpty() || second.isEmpty()) {
            return Stream.concat(
                            first.stream().map(row -> new Piece(row.key(), row, null)),
                            second.stream().map(row -> new Piece(row.key(), null, row)))
                    .toList();
        }
        TariffKey any = first.get(0).key();
        if (any.kind() != second.get(0).key().kind()) {
            throw new InputException(
                    "The two tariffs use " + Phrases.quote(any.factor())
                            + " in different ways, so one table cannot hold its product. Make it a factor, bands or a numeric term in both.");
        }
        List<Piece> pieces = new ArrayList<>();
        if (any.kind() == Kind.BAND) {
            first.forEach(a ->
                    second.forEach(b -> overlap(a.key(), b.key()).ifPresent(key -> pieces.add(new Piece(key, a, b)))));
        }
        Predicate<TariffRow> named =
                row -> any.kind() != Kind.BAND || row.key().level().equals(Factor.MISSING);
        Map<String, TariffRow> ours = byLevel(first.stream().filter(named).toList());
        Map<String, TariffRow> theirs = byLevel(second.stream().filter(named).toList());
        List<String> lone = new ArrayList<>();
        Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
                .distinct()
                .forEach(level -> {
                    TariffRow a = ours.get(level);
                    TariffRow b = theirs.get(level);
                    TariffKey key = renamed(Objects.requireNonNullElse(a, b).key(), any.factor(), level);
                    if (a != null && b != null && !key.equals(renamed(b.key(), any.factor(), level))) {
                        // Powers about different centres do not merge, so each keeps a row.
                        pieces.add(new Piece(key, a, null));
                        pieces.add(new Piece(renamed(b.key(), any.factor(), level + " (severity)"), null, b));
                        return;
                    }
                    pieces.add(new Piece(key, a, b));
                    if ((a == null || b == null) && (any.kind() != Kind.NUMERIC || level.equals(Factor.MISSING))) {
                        lone.add(level);
                    }
                });
        if (!lone.isEmpty()) {
            monitor.warn("Only one of the two tariffs has " + Phrases.examples(lone) + " for "
                    + Phrases.quote(any.factor()) + ". The other's relativity is taken as 1.");
        }
        return pieces;
    }

    private static Optional<TariffKey> overlap(TariffKey a, TariffKey b) {
        if (a.level().equals(Factor.MISSING) || b.level().equals(Factor.MISSING)) {
            return Optional.empty();
        }
        double lower = Double.isNaN(a.lower()) || b.lower() > a.lower() ? b.lower() : a.lower();
        double upper = Double.isNaN(a.upper()) || b.upper() < a.upper() ? b.upper() : a.upper();
        return lower >= upper
                ? Optional.empty()
                : Optional.of(TariffKey.band(a.factor(), Bands.label(lower, upper), lower, upper));
    }

    /** An interaction applies to every piece of its two levels. */
    private void addInteractions(
            Tariff tariff, Function<Piece, @Nullable TariffRow> own, Map<TariffKey, Double> product) {
        ofKind(tariff.rows(), Kind.INTERACTION).forEach(row -> {
            for (TariffKey first : covered(row.key().factor(), row.key().level(), own)) {
                for (TariffKey second : covered(row.key().byFactor(), row.key().byLevel(), own)) {
                    product.merge(first.by(second), row.relativity(), (a, b) -> a * b);
                }
            }
        });
    }

    private List<TariffKey> covered(String factor, String level, Function<Piece, @Nullable TariffRow> own) {
        List<Piece> pieces = byFactor.getOrDefault(factor.toLowerCase(Locale.ROOT), List.of());
        List<TariffKey> keys = pieces.stream()
                .filter(piece -> Stream.ofNullable(own.apply(piece))
                        .anyMatch(row -> row.key().level().equals(level)))
                .map(Piece::key)
                .toList();
        if (keys.isEmpty()
                || (keys.get(0).kind() == Kind.NUMERIC && !keys.get(0).level().equals(level))) {
            throw new InputException("The interaction with " + Phrases.quote(factor)
                    + " cannot be carried into the product. Band that column, or use it in one tariff only.");
        }
        return keys;
    }

    private static Map<String, List<TariffRow>> mainEffects(ZonedTariff zoned) {
        return ofKind(zoned.tariff().rows(), Kind.LEVEL, Kind.BAND, Kind.NUMERIC)
                .filter(row ->
                        !row.key().factor().equalsIgnoreCase(zoned.territories().name()))
                .collect(Collectors.groupingBy(
                        row -> row.key().factor().toLowerCase(Locale.ROOT), LinkedHashMap::new, Collectors.toList()));
    }

    private static List<TariffRow> territoryRows(ZonedTariff zoned) {
        return ofKind(zoned.tariff().rows(), Kind.LEVEL)
                .filter(row ->
                        row.key().factor().equalsIgnoreCase(zoned.territories().name()))
                .toList();
    }

    private static Map<String, TariffRow> byLevel(List<TariffRow> rows) {
        return rows.stream()
                .collect(Collectors.toMap(
                        row -> row.key().level(),
                        row -> row,
                        (a, b) -> {
                            throw new InputException(
                                    "A tariff has " + Phrases.quote(a.key().label()) + " twice. Remove one.");
                        },
                        LinkedHashMap::new));
    }

    private static Stream<TariffRow> ofKind(List<TariffRow> rows, Kind... kinds) {
        return rows.stream().filter(row -> List.of(kinds).contains(row.key().kind()));
    }

    private static TariffKey renamed(TariffKey key, String factor, String level) {
        return new TariffKey(
                key.kind(),
                factor,
                level,
                key.lower(),
                key.upper(),
                key.power(),
                key.centre(),
                key.scale(),
                key.byFactor(),
                key.byLevel());
    }
}
