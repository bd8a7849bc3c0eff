package dev.conjugo.internal.plugins.mgh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.pf4j.Extension;

/** Offers the problems of {@code problems.properties}. Each is compiled when it is first used. */
@Extension
public final class MghProblems implements PartProvider {
    private static final Parameter<Integer> TERMS =
            Parameter.integer("m", "the number of squared terms, at least n").atLeast(1);

    /** Each problem's fields, by its name. */
    private final Map<String, Map<String, String>> entries = new TreeMap<>();

    private final Map<List<?>, Problem> compiled = new ConcurrentHashMap<>();

    public MghProblems() throws IOException {
        Properties file = new Properties();
        try (InputStream in = requireNonNull(MghProblems.class.getResourceAsStream("problems.properties"))) {
            file.load(new InputStreamReader(in, UTF_8));
        }
        for (String key : file.stringPropertyNames()) {
            int dot = key.indexOf('.');
            entries.computeIfAbsent(key.substring(0, dot), name -> new HashMap<>())
                    .put(key.substring(dot + 1), file.getProperty(key));
        }
    }

    @Override
    public List<Part<?>> parts() {
        List<Part<?>> parts = new ArrayList<>();
        entries.forEach((name, fields) -> parts.add(part(name, fields)));
        return parts;
    }

    private Part<Problem> part(String name, Map<String, String> fields) {
        Part.Builder<Problem> part = Part.of(Problem.class, name, requireNonNull(fields.get("title")))
                .suite("mgh")
                .fallback()
                .formula(requireNonNull(fields.get("f")))
                .citation("Moré, Garbow, Hillstrom 1981: Testing Unconstrained Optimization Software");
        Optional.ofNullable(fields.get("note")).ifPresent(part::note);
        Optional<Parameter<Integer>> terms = terms(fields);
        terms.ifPresent(part::parameters);
        return part.factory(arguments -> {
            Optional<Integer> m = terms.flatMap(arguments::find);
            return compiled.computeIfAbsent(List.of(name, m), key -> new MghProblem(fields, m, TERMS));
        });
    }

    /** The parameter m, where the paper leaves it open. */
    private static Optional<Parameter<Integer>> terms(Map<String, String> fields) {
        String standard = fields.get("m");
        if (standard == null) {
            return Optional.empty();
        }
        if (standard.contains("n")) {
            return Optional.of(Parameter.integer(TERMS.name(), TERMS.meaning() + ". Default: " + standard)
                    .atLeast(1)
                    .optional());
        }
        Parameter<Integer> terms = TERMS.byDefault(Integer.parseInt(standard));
        String most = fields.get("m.most");
        return Optional.of(most == null ? terms : terms.atMost(Integer.parseInt(most)));
    }
}
