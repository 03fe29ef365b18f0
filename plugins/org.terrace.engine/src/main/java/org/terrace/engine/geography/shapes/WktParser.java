package org.terrace.engine.geography.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Phrases;

/** Reads plain polygons itself, because JTS's reader takes seconds on a country, and hands JTS all other text. */
final class WktParser {
    private static final int DEEPEST_NESTING = 32;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final Pattern SRID = Pattern.compile("(?i)^\\s*SRID=\\d+;");

    private final String text;
    private int position;
    private boolean plain = true;

    private WktParser(String text) {
        this.text = text;
    }

    static Geometry parse(String text) {
        Geometry shape = new WktParser(text).plainPolygons();
        return shape != null ? shape : parseAny(SRID.matcher(text).replaceFirst(""));
    }

    private static Geometry parseAny(String text) {
        checkBrackets(text);
        WKTReader reader = new WKTReader(Shapes.FACTORY);
        reader.setFixStructure(true);
        Geometry shape;
        try {
            shape = reader.read(text);
        } catch (ParseException | IllegalArgumentException e) {
            throw new InputException("The text is not WKT: " + Phrases.quote(String.valueOf(e.getMessage())) + ".", e);
        }
        if (!Arrays.stream(shape.getCoordinates()).allMatch(Coordinate::isValid)) {
            throw new InputException("The shape has a coordinate that is not a finite number.");
        }
        return shape;
    }

    /** JTS recurses into collections without limit, and would ignore whatever follows the first shape. */
    private static void checkBrackets(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '(' && ++depth > DEEPEST_NESTING) {
                throw new InputException("The shape has brackets more than " + DEEPEST_NESTING + " deep.");
            }
            if (text.charAt(i) == ')' && --depth == 0 && !text.substring(i + 1).isBlank()) {
                throw new InputException("The text goes on after the shape has ended.");
            }
        }
    }

    private @Nullable Geometry plainPolygons() {
        Geometry shape;
        if (text.startsWith("POLYGON")) {
            position = "POLYGON".length();
            shape = polygon();
        } else if (text.startsWith("MULTIPOLYGON")) {
            position = "MULTIPOLYGON".length();
            shape = Shapes.FACTORY.createMultiPolygon(list(this::polygon).toArray(Polygon[]::new));
        } else {
            return null;
        }
        return plain && position == text.length() ? shape : null;
    }

    private Polygon polygon() {
        List<LinearRing> rings = list(this::ring);
        return plain
                ? Shapes.FACTORY.createPolygon(
                        rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new))
                : Shapes.FACTORY.createPolygon();
    }

    private LinearRing ring() {
        Coordinate[] points = list(this::point).toArray(Coordinate[]::new);
        plain = plain && points.length >= 4 && points[0].equals2D(points[points.length - 1]);
        return plain ? Shapes.FACTORY.createLinearRing(points) : Shapes.FACTORY.createLinearRing();
    }

    private Coordinate point() {
        double x = number();
        plain &= peek() == ' ';
        return new Coordinate(x, number());
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        plain &= accept('(');
        while (plain && (items.isEmpty() || accept(','))) {
            items.add(item.get());
        }
        plain &= accept(')');
        return items;
    }

    private double number() {
        boolean negative = accept('-');
        int start = position;
        int point = -1;
        long mantissa = 0;
        for (char c = peek(); (c >= '0' && c <= '9') || (c == '.' && point < 0); c = peek()) {
            if (c == '.') {
                point = position;
            } else {
                mantissa = mantissa * 10 + (c - '0');
            }
            position++;
        }
        int digits = position - start - (point < 0 ? 0 : 1);
        // Both operands are exact, so the quotient is the correctly rounded value.
        double value = digits <= EXACT_DIGITS
                ? mantissa / POWERS_OF_TEN[point < 0 ? 0 : position - point - 1]
                : Double.parseDouble(text.substring(start, position));
        plain &= digits > 0 && Double.isFinite(value);
        return negative ? -value : value;
    }

    private boolean accept(char wanted) {
        while (peek() == ' ') {
            position++;
        }
        boolean found = peek() == wanted;
        position += found ? 1 : 0;
        return found;
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : '\0';
    }
}
