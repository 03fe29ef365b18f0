package org.terrace.formats.crs;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.UnknownAuthorityCodeException;
import org.locationtech.proj4j.datum.Datum;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;
import org.terrace.engine.run.SettingMention;
import org.terrace.engine.table.Numbers;

/** A coordinate system that a file or a user names. {@link Conversion} takes shapes from it to WGS84. */
public final class CoordinateSystem {
    private static final Pattern DEGREES = Pattern.compile("(?i)(.*[:/])?(CRS:?84h?|WGS ?84)|(EPSG:)?(4326|4979)");
    private static final Pattern CODE = Pattern.compile("(?i)(?:.*?(EPSG|ESRI)\\W++(?:[\\d.]*+[:/])?)?(\\d{4,6})\\W*+");
    private static final Pattern WKT = Pattern.compile("\\w++\\s*+[\\[(]");
    private static final Pattern BOUNDED = Pattern.compile("\\b(lon_0|lonc|lat_\\w+|alpha|pm|k|k_0|towgs84)=(\\S*)");
    private static final Set<String> WEB_MERCATOR_CODES = Set.of("900913", "102100", "102113", "3785");

    /** The projections that are tested against PROJ. Proj4J has others, not all of them right. */
    private static final Set<String> TESTED = Set.of(
            "longlat", "utm", "tmerc", "etmerc", "lcc", "laea", "aea", "merc", "sterea", "somerc", "cass", "krovak",
            "nzmg");

    /** The mean shift for the contiguous United States, in place of grids that we do not ship. */
    private static final String NAD27 = "+ellps=clrk66 +towgs84=-8,160,176";

    private final String name;
    private final String projection;
    private final CoordinateReferenceSystem reference;

    private CoordinateSystem(String name, String parameters) {
        Matcher method = Pattern.compile("\\+proj=(\\S+)").matcher(parameters);
        this.name = name;
        this.projection = method.find() ? method.group(1).replace("latlong", "longlat") : "";
        if (!TESTED.contains(projection)) {
            throw new IllegalArgumentException("Terrace does not convert the projection " + Phrases.quote(projection));
        }
        if (parameters.replace("+nadgrids=@null", "").contains("nadgrids")) {
            throw new IllegalArgumentException("Terrace reads no grid files");
        }
        checkRanges(parameters);
        // Proj4J's Krovak iterates for ever on a NaN, which other constants than the national ones can give.
        if (projection.equals("krovak")
                && !parameters.matches("(?s)(?=.*lat_0=49\\.50*\\b)(?=.*\\bk(_0)?=0\\.9999).*")) {
            throw new IllegalArgumentException("Terrace converts Krovak only with the constants of S-JTSK");
        }
        String adapted = parameters
                .replace("+datum=NAD27", NAD27)
                .replace("+type=crs", "")
                .replace("=latlong", "=longlat");
        CoordinateReferenceSystem plain = new CRSFactory().createFromParameters(name, adapted);
        // The classic series drifts by metres at the edge of wide zones such as Finland's and Norway's.
        this.reference = projection.equals("tmerc") && plain.getProjection().getEllipsoid().eccentricity2 > 0
                ? new CRSFactory().createFromParameters(name, adapted.replace("=tmerc", "=etmerc"))
                : plain;
    }

    /**
     * Reads an EPSG or ESRI code in any usual spelling, PROJ parameters, or well-known text.
     *
     * @param source who names it, for messages: "The .prj of map.shp"
     */
    public static CoordinateSystem of(String definition, String source) {
        String text = definition.strip();
        String name = Phrases.quote(text);
        try {
            if (!WKT.matcher(text).lookingAt()) {
                return new CoordinateSystem(name, text.startsWith("+") ? text : lookUp(text));
            }
            WktNode root = WktNode.parse(text);
            WktNode system =
                    root.keyword().equals("COMPD_CS") && !root.children().isEmpty()
                            ? root.children().get(0)
                            : root;
            name = Phrases.quote(system.name());
            return fromWkt(name, system);
        } catch (RuntimeException e) {
            // Proj4J throws all kinds of unchecked exceptions at parameters that it cannot use.
            throw new InputException(
                    source + " names the coordinate system " + name + ", which is not understood: "
                            + Objects.requireNonNullElse(e.getMessage(), "its parameters do not fit")
                            + ". Set " + SettingMention.of("crs")
                            + " to an EPSG code such as EPSG:31370, or export the map in EPSG:4326.",
                    e);
        }
    }

    /** Returns its name in quotes. */
    public String name() {
        return name;
    }

    String projection() {
        return projection;
    }

    CoordinateReferenceSystem reference() {
        return reference;
    }

    boolean isGeographic() {
        return projection.equals("longlat");
    }

    /** Tells whether its datum lies within a metre or two of WGS84, as modern ones do. */
    boolean isNearWgs84() {
        Datum datum = reference.getDatum();
        double[] shift = datum.getTransformToWGS84();
        return Math.abs(datum.getEllipsoid().getA() - 6_378_137) < 1
                && (shift == null || Arrays.stream(shift).allMatch(v -> v == 0));
    }

    boolean hasKnownDatum() {
        return isNearWgs84() || reference.getDatum().getTransformToWGS84() != null;
    }

    /** Proj4J brings an angle into range by subtracting turns, which for a wild one never ends. */
    private static void checkRanges(String parameters) {
        Matcher parameter = BOUNDED.matcher(parameters);
        while (parameter.find()) {
            String key = parameter.group(1);
            double most = key.equals("towgs84") ? 10_000 : key.startsWith("k") ? 2 : 360;
            boolean named = key.equals("pm") && parameter.group(2).matches("[a-z]+");
            if (!named
                    && !Arrays.stream(parameter.group(2).split(",", -1))
                            .allMatch(value -> Math.abs(Numbers.parse(value)) <= most)) {
                throw new IllegalArgumentException("its " + key + " is not a number in the possible range");
            }
        }
    }

    private static CoordinateSystem fromWkt(String name, WktNode system) {
        try {
            String parameters = PrjTranslator.translate(system, CoordinateSystem::shift);
            return new CoordinateSystem(name, parameters.startsWith("+") ? parameters : lookUp(parameters));
        } catch (IllegalArgumentException e) {
            return new CoordinateSystem(name, lookUp(system.code().orElseThrow(() -> e)));
        }
    }

    private static String lookUp(String text) {
        if (DEGREES.matcher(text).matches()) {
            return "+proj=longlat +datum=WGS84";
        }
        Matcher code = CODE.matcher(text.endsWith("CRS83") ? "4269" : text.endsWith("CRS27") ? "4267" : text);
        if (text.length() > 200 || !code.matches()) {
            throw new IllegalArgumentException("it is not an EPSG code");
        }
        String known = WEB_MERCATOR_CODES.contains(code.group(2))
                ? PrjTranslator.WEB_MERCATOR
                : Objects.requireNonNullElse(code.group(1), "EPSG") + ":" + code.group(2);
        try {
            return new CRSFactory().createFromName(known).getParameterString();
        } catch (UnknownAuthorityCodeException e) {
            throw new IllegalArgumentException("that code is not in Terrace's copy of the EPSG dataset", e);
        }
    }

    /** Returns the shift of a geographic system as PROJ writes it: Proj4J keeps radians and a ratio instead. */
    private static String shift(String code) {
        double[] shift =
                new CoordinateSystem(code, lookUp(code)).reference.getDatum().getTransformToWGS84();
        return IntStream.range(0, shift.length)
                .mapToDouble(i -> i < 3 ? shift[i] : i < 6 ? Math.toDegrees(shift[i]) * 3600 : (shift[i] - 1) * 1e6)
                .mapToObj(value -> BigDecimal.valueOf(value).toPlainString())
                .collect(Collectors.joining(",", " +towgs84=", ""));
    }
}
