package dev.conjugo.internal.plugins.andrei;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Problem;
import dev.conjugo.internal.expression.TypedProblem;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.pf4j.Extension;

/** Offers the problems of {@code problems.properties} and {@code dixmaan.properties}. Each is compiled when it is first used. */
@Extension
public final class AndreiProblems implements PartProvider {
    private static final String FORMULA = ".f";

    private final Properties data = new Properties();
    private final Map<String, Problem> compiled = new ConcurrentHashMap<>();

    public AndreiProblems() throws IOException {
        for (String file : List.of("problems.properties", "dixmaan.properties")) {
            try (InputStream in = requireNonNull(AndreiProblems.class.getResourceAsStream(file))) {
                data.load(new InputStreamReader(in, UTF_8));
            }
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

    private Part<Problem> part(String name) {
        Part.Builder<Problem> part = Part.of(Problem.class, name, field(name, ".title"))
                .formula(field(name, FORMULA))
                .aliases(items(name, ".also").toArray(String[]::new));
        String ownSource = field(name, ".citation");
        if (ownSource.isEmpty()) {
            part.suite("andrei").citation("Andrei 2008: An Unconstrained Optimization Test Functions Collection");
        } else {
            part.fallback().citation(ownSource);
        }
        if (name.startsWith("dixmaan")) {
            part.suite("dixmaan");
        }
        Optional.of(field(name, ".note")).filter(note -> !note.isEmpty()).ifPresent(part::note);
        return part.factory(arguments -> compiled.computeIfAbsent(name, this::compile));
    }

    private Problem compile(String name) {
        return new TypedProblem(new TypedProblem.Definition(
                field(name, FORMULA), Map.of(), items(name, ".start"), field(name, ".n"), field(name, ".minimum")));
    }

    private String field(String name, String suffix) {
        return data.getProperty(name + suffix, "");
    }

    private List<String> items(String name, String suffix) {
        String text = field(name, suffix);
        return text.isEmpty() ? List.of() : List.of(text.split(", ", -1));
    }
}
