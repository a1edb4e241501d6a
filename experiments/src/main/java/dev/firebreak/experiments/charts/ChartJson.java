package dev.firebreak.experiments.charts;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.nio.file.Path;

/** A chart's data on disk, from which the report draws it again. */
final class ChartJson {
    private static final int FORMAT_VERSION = 1;
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .registerModule(new SimpleModule()
                    .addSerializer(Point.class, new PointWriter())
                    .addDeserializer(Point.class, new PointReader()));

    private record Saved(int formatVersion, Chart chart) {}

    private ChartJson() {}

    static byte[] bytes(Chart chart) throws IOException {
        return MAPPER.writeValueAsBytes(new Saved(FORMAT_VERSION, chart));
    }

    static Chart read(Path file) throws IOException {
        Saved saved = MAPPER.readValue(file.toFile(), Saved.class);
        if (saved == null || saved.chart() == null || saved.formatVersion() != FORMAT_VERSION) {
            throw new IOException("not a chart of format version " + FORMAT_VERSION);
        }
        return saved.chart();
    }

    private static final class PointWriter extends JsonSerializer<Point> {
        @Override
        public void serialize(Point point, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeStartObject();
            switch (point.x()) {
                case Position.Numeric number -> out.writeNumberField("x", number.value());
                case Position.Category category -> out.writeStringField("category", category.name());
            }
            switch (point.y()) {
                case Value.Measured measured -> {
                    out.writeNumberField("mean", measured.mean());
                    out.writeNumberField("error", measured.error());
                    out.writeStringField("over", measured.over().name());
                }
                case Value.Missing missing -> out.writeStringField("missing", missing.name());
            }
            out.writeEndObject();
        }
    }

    private static final class PointReader extends JsonDeserializer<Point> {
        @Override
        public Point deserialize(JsonParser in, DeserializationContext context) throws IOException {
            JsonNode json = context.readTree(in);
            Value y = json.has("missing")
                    ? context.readTreeAsValue(json.get("missing"), Value.Missing.class)
                    : Value.of(
                            json.required("mean").asDouble(),
                            json.required("error").asDouble(),
                            json.has("over")
                                    ? context.readTreeAsValue(json.get("over"), Variation.class)
                                    : Variation.UNSTATED);
            return json.has("category")
                    ? Point.at(json.get("category").asText(), y)
                    : Point.at(json.required("x").asDouble(), y);
        }
    }
}
