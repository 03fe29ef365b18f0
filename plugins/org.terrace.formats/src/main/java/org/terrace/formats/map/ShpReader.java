package org.terrace.formats.map;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.terrace.engine.geography.shapes.Shapes;
import org.terrace.engine.run.InputException;
import org.terrace.engine.run.Monitor;
import org.terrace.formats.input.InputFile;
import org.terrace.formats.input.Limits;

/** Reads the shapes of a .shp file (Esri 1998), without their heights and measures. */
final class ShpReader {
    private static final int HEADER = 100;
    private static final int RECORD_HEADER = 8;
    private static final int BOX = 32;
    private static final int POINT = 16;
    private static final int TYPE_AT = 32;

    private final String file;
    private final ShapeMaker maker;
    private final List<Geometry> shapes = new ArrayList<>();

    private ShpReader(String file) {
        this.file = file;
        this.maker = new ShapeMaker(file);
    }

    static boolean accepts(InputFile file) {
        return file.startsWith(0, 0, 0x27, 0x0a);
    }

    /** Tells from the header whether the shapes are points or multipoints, with or without heights. */
    static boolean holdsPoints(InputFile shp) throws IOException {
        try (InputStream in = shp.open(Monitor.silent())) {
            byte[] header = in.readNBytes(HEADER);
            return header.length == HEADER && Set.of(1, 8).contains(header[TYPE_AT] % 10);
        }
    }

    /** Follows the index if there is one, since editing leaves records out of order and dead space between them. */
    static List<Geometry> read(InputFile shp, Optional<InputFile> shx, Monitor monitor) throws IOException {
        ShpReader reader = new ShpReader(shp.name());
        ByteBuffer data = ByteBuffer.wrap(shp.readAll(Limits.SHAPEFILE_BYTES));
        if (data.limit() < HEADER || !accepts(shp)) {
            throw reader.damaged();
        }
        if (shx.isPresent()) {
            ByteBuffer index = ByteBuffer.wrap(shx.get().readAll(Limits.SHAPEFILE_BYTES));
            for (int at = HEADER; at + RECORD_HEADER <= index.limit(); at += RECORD_HEADER) {
                monitor.progress((double) at / index.limit());
                reader.readRecord(data, 2L * index.getInt(at));
            }
        } else {
            long end = Math.min(data.limit(), 2L * data.getInt(24));
            for (long at = HEADER; at < end; at = reader.readRecord(data, at)) {
                monitor.progress((double) at / end);
            }
        }
        return reader.shapes;
    }

    /** Returns where the record ends. */
    private long readRecord(ByteBuffer data, long offset) {
        if (offset < HEADER || offset + RECORD_HEADER > data.limit()) {
            throw damaged();
        }
        int start = (int) offset + RECORD_HEADER;
        long length = 2L * data.getInt(start - 4);
        if (length < 0 || start + length > data.limit()) {
            throw damaged();
        }
        try {
            shapes.add(
                    length == 0
                            ? Shapes.empty()
                            : shape(data.slice(start, (int) length).order(ByteOrder.LITTLE_ENDIAN)));
        } catch (BufferUnderflowException e) {
            throw damaged();
        }
        maker.checkFeatures(shapes.size());
        return start + length;
    }

    private Geometry shape(ByteBuffer record) {
        int type = record.getInt();
        return switch (type) {
            case 0 -> Shapes.empty();
            case 1, 11, 21 -> {
                // Esri writes an empty point as NaN or as the most negative number.
                boolean empty = record.remaining() >= POINT && !(record.getDouble(4) > -1e38);
                yield empty
                        ? Shapes.empty()
                        : Shapes.FACTORY.createPoint(points(record, 1).get(0));
            }
            case 8, 18, 28 -> {
                record.get(new byte[BOX]);
                yield Shapes.FACTORY.createMultiPointFromCoords(
                        points(record, record.getInt()).toArray(Coordinate[]::new));
            }
            case 3, 13, 23 ->
                Shapes.FACTORY.createMultiLineString(parts(record).stream()
                        .filter(part -> part.size() > 1)
                        .map(part -> Shapes.FACTORY.createLineString(part.toArray(Coordinate[]::new)))
                        .toArray(LineString[]::new));
            case 5, 15, 25 ->
                RingNester.polygons(parts(record).stream().map(ShapeMaker::ring).toList());
            default ->
                throw new InputException(file + " has a shape of type " + type + " in feature " + (shapes.size() + 1)
                        + ", which is neither points, lines nor polygons. Export the map again as polygons.");
        };
    }

    private List<List<Coordinate>> parts(ByteBuffer record) {
        record.get(new byte[BOX]);
        int partCount = record.getInt();
        int pointCount = record.getInt();
        if (partCount < 0 || partCount > record.remaining() / 4) {
            throw damaged();
        }
        maker.countVertices(partCount);
        int[] starts = new int[partCount + 1];
        Arrays.setAll(starts, part -> part < partCount ? record.getInt() : pointCount);
        List<Coordinate> points = points(record, pointCount);
        List<List<Coordinate>> parts = new ArrayList<>();
        for (int part = 0; part < partCount; part++) {
            if (starts[part] < 0 || starts[part] > starts[part + 1] || starts[part + 1] > pointCount) {
                throw damaged();
            }
            if (starts[part] < starts[part + 1]) {
                parts.add(points.subList(starts[part], starts[part + 1]));
            }
        }
        return parts;
    }

    private List<Coordinate> points(ByteBuffer record, int count) {
        if (count < 0 || count > record.remaining() / POINT) {
            throw damaged();
        }
        maker.countVertices(count);
        List<Coordinate> points = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Coordinate point = new Coordinate(record.getDouble(), record.getDouble());
            if (!(Math.abs(point.x) <= Limits.COORDINATE && Math.abs(point.y) <= Limits.COORDINATE)) {
                throw damaged();
            }
            points.add(point);
        }
        return points;
    }

    private InputException damaged() {
        return new InputException(file + " is damaged or cut short at feature " + (shapes.size() + 1)
                + ", or its .shx belongs to another file. Copy or export the shapefile again.");
    }
}
