package dev.conjugo.internal.plugins.typeddirections;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.conjugo.api.Arguments;
import dev.conjugo.api.Direction;
import dev.conjugo.api.DirectionRule;
import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.internal.expression.TypedRules;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.pf4j.Extension;

/** Offers the directions of {@code directions.properties}. Each is compiled when it is first used with its constants. */
@Extension
public final class TypedDirections implements PartProvider {
    private static final String FORMULA = ".formula";
    /** Each point of a grid is a class of its own, so the cache is emptied when it holds this many. */
    private static final int MOST_COMPILED = 4096;

    private final Properties data = new Properties();
    private final Map<List<?>, TypedRules.Compiled<Direction>> compiled = new ConcurrentHashMap<>();

    public TypedDirections() throws IOException {
        try (InputStream in = requireNonNull(TypedDirections.class.getResourceAsStream("directions.properties"))) {
            data.load(new InputStreamReader(in, UTF_8));
        }
    }

    @Override
    public List<Part<?>> parts() {
        return data.stringPropertyNames().stream()
                .filter(key -> key.endsWith(FORMULA))
                .sorted()
                .<Part<?>>map(key -> part(key.substring(0, key.length() - FORMULA.length())))
                .toList();
    }

    private Part<Direction> part(String name) {
        Part.Builder<Direction> part = Part.of(Direction.class, name, field(name, ".title"))
                .formula(field(name, FORMULA))
                .citation(field(name, ".citation"))
                .fallback();
        notes(name).forEach(part::note);
        List<Parameter<Double>> parameters = parameters(name);
        parameters.forEach(part::parameters);
        return part.factory(arguments -> {
            Map<String, String> where = new HashMap<>();
            parameters.forEach(parameter ->
                    where.put(parameter.name(), arguments.get(parameter).toString()));
            Direction rule = create(field(name, FORMULA), where, arguments);
            String restart = field(name, ".restart");
            return restart.isEmpty()
                    ? rule
                    : TypedRules.withRestart(rule, (DirectionRule) create(restart, Map.of(), arguments));
        });
    }

    private List<String> notes(String name) {
        List<String> notes = new ArrayList<>();
        if (!field(name, ".note").isEmpty()) {
            notes.add(field(name, ".note"));
        }
        if (!field(name, ".restart").isEmpty()) {
            notes.add("When a restart rule fires, it takes the direction " + field(name, ".restart") + ".");
        }
        String source = field(name, ".checked");
        notes.add(
                switch (source) {
                    case "" -> "This formula has not been checked against the original paper.";
                    case "the paper" -> "This formula has been checked against the original paper.";
                    default ->
                        "This formula has been checked against " + source + ", but not against the original paper.";
                });
        return notes;
    }

    private List<Parameter<Double>> parameters(String name) {
        List<Parameter<Double>> parameters = new ArrayList<>();
        for (int i = 1; !field(name, ".parameter" + i).isEmpty(); i++) {
            parameters.add(parameter(field(name, ".parameter" + i).split("; ", 4)));
        }
        return parameters;
    }

    /** From its name, its default, its interval and its meaning. */
    private static Parameter<Double> parameter(String[] fields) {
        Parameter<Double> parameter = Parameter.real(fields[0], fields[3]).byDefault(Double.valueOf(fields[1]));
        String interval = fields[2];
        String[] ends = interval.substring(1, interval.length() - 1).split(", ", 2);
        double lower = Double.parseDouble(ends[0]);
        parameter = interval.startsWith("[") ? parameter.atLeast(lower) : parameter.above(lower);
        if (ends[1].equals("inf")) {
            return parameter;
        }
        double upper = Double.parseDouble(ends[1]);
        return interval.endsWith("]") ? parameter.atMost(upper) : parameter.below(upper);
    }

    private Direction create(String formula, Map<String, String> where, Arguments arguments) {
        if (compiled.size() >= MOST_COMPILED) {
            compiled.clear();
        }
        return compiled.computeIfAbsent(List.of(formula, where), key -> TypedRules.direction(formula, where, arguments))
                .create(arguments);
    }

    private String field(String name, String suffix) {
        return data.getProperty(name + suffix, "");
    }
}
