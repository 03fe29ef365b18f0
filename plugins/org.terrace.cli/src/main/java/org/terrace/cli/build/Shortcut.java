package org.terrace.cli.build;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.table.Numbers;
import org.terrace.nodes.follow.ModelKeys;

/** An option that stands for one setting or a few, in every node that has them. */
public enum Shortcut {
    TARGET("--target", ModelKeys.TARGET),
    /** A method whose node has another key for it says so. */
    TERRITORIES("--territories", "territories"),
    COMPACTNESS("--compactness", "compactness"),
    ZONES("--zones", "zones"),
    XI("--xi", "xi"),
    CONTROL("--control", "controlShare"),
    SEED("--seed", "seed"),
    UNMATCHED("--unmatched", "unmatched"),
    PAD_CODES("--pad-codes", "padWidth"),
    VALUATION_DATE("--valuation-date", "valuationDate"),
    PREMIUM_MODEL("--premium-model", ModelKeys.PREMIUM_MODEL),
    CAP("--cap", "cap"),
    SCALE_ERRORS("--scale-errors", "scaleErrors"),
    BASE_LEVELS("--base", "baseLevels"),
    BASE_TERRITORY("--base", "baseName"),
    BASE_UNIT("--base", "baseName"),
    BOUNDS("--bounds", "lowestRelativity"),
    MAX_JUMP("--max-jump", "largestJump"),
    FOLDS("--folds", "folds");

    private static final Pattern PERCENTILE = Pattern.compile("(?i)p([\\d.]+)|([\\d.]+) ?(?:%|th)");

    private final String option;
    private final String key;

    Shortcut(String option, String key) {
        this.option = option;
        this.key = key;
    }

    public String option() {
        return option;
    }

    String key() {
        return key;
    }

    /** Tells whether the option shapes only the proposed tariff, and not that of the zoning in force. */
    boolean isOfProposedTariff() {
        return EnumSet.of(BASE_TERRITORY, BASE_UNIT, BOUNDS, MAX_JUMP).contains(this);
    }

    /** Tells whether the option takes just what its setting does, so that a message can name it in the setting's place. */
    boolean standsForItsSetting(boolean hasFiles) {
        return !EnumSet.of(BASE_LEVELS, BASE_TERRITORY, BASE_UNIT, BOUNDS).contains(this)
                && (hasFiles
                        || !EnumSet.of(UNMATCHED, PAD_CODES, VALUATION_DATE).contains(this));
    }

    /** Returns the keys and values that the option's value stands for, given the key of its main setting. */
    List<Map.Entry<String, String>> settings(String mainKey, String value) {
        Map.Entry<String, String> main = Map.entry(mainKey, value);
        return switch (this) {
            case CAP -> cap(value.strip());
            case BASE_TERRITORY ->
                value.equalsIgnoreCase("largest")
                        ? List.of(Map.entry("baseTerritory", "largest"))
                        : List.of(Map.entry("baseTerritory", "named"), main);
            case BASE_UNIT -> List.of(Map.entry("baseTerritory", "of_unit"), main);
            case BOUNDS -> bounds(value);
            case MAX_JUMP -> List.of(Map.entry("limitsJumps", "true"), main);
            case FOLDS -> List.of(Map.entry("testOn", "folds"), main);
            default -> List.of(main);
        };
    }

    private List<Map.Entry<String, String>> cap(String value) {
        Matcher percentile = PERCENTILE.matcher(value);
        if (percentile.matches()) {
            return List.of(
                    Map.entry(key, "percentile"),
                    Map.entry("capPercentile", Objects.requireNonNullElse(percentile.group(1), percentile.group(2))));
        }
        if (List.of("none", "auto").contains(value.toLowerCase(Locale.ROOT))) {
            return List.of(Map.entry(key, value));
        }
        if (!(Numbers.parse(value) > 1)) {
            throw new InputException(Phrases.quote(value)
                    + " is no cap. Give an amount such as 50000, a percentile such as 99.5%, or none.");
        }
        return List.of(Map.entry(key, "amount"), Map.entry("capAmount", value));
    }

    private List<Map.Entry<String, String>> bounds(String value) {
        String[] ends = value.split(",", -1);
        if (ends.length != 2) {
            throw new InputException(Phrases.quote(value)
                    + " is not two numbers. Give the lowest and the highest relativity, as in 0.6,1.7.");
        }
        return List.of(Map.entry("bounded", "true"), Map.entry(key, ends[0]), Map.entry("highestRelativity", ends[1]));
    }
}
