package dev.conjugo.internal.plugins.sif;

import dev.conjugo.api.Parameter;
import dev.conjugo.api.Part;
import dev.conjugo.api.PartProvider;
import dev.conjugo.api.Problem;
import dev.conjugo.api.ProblemSet;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pf4j.Extension;

/** Offers the part {@code sif}. */
@Extension
public final class SifParts implements PartProvider {
    static final Parameter<Path> SIF = Parameter.path(
            "sif", "a SIF file, a folder of them, or a name under " + MastsifFolder.VARIABLE, MastsifFolder::find);
    static final Parameter<Map<String, String>> PARAMETERS = Parameter.table(
                    "parameters", "values for the file's $-PARAMETER lines")
            .byDefault(Map.of());

    /** It has no default, which would enter the id of every run. */
    private static final Parameter<String> SELECT = Parameter.choice(
                    "select",
                    "which of a folder's problems are taken; by default the unconstrained ones",
                    "unconstrained",
                    "bounded",
                    "all")
            .optional();

    /** A study asks for each problem more than once, and a large one takes seconds to read. */
    private final Map<List<Object>, SoftReference<List<Problem>>> recent = new ConcurrentHashMap<>();

    @Override
    public List<Part<?>> parts() {
        return List.of(Part.of(ProblemSet.class, "sif", "A problem in the Standard Input Format of CUTEst")
                .citation("Gould, Orban, Toint 2015")
                .note("A file is refused if it has constraints other than bounds, or calls"
                        + " external Fortran routines. In a folder, such files are skipped.")
                .parameters(SIF, PARAMETERS, SELECT)
                .shorthand(text ->
                        SifReader.isSif(text) || MastsifFolder.find(text).isPresent())
                .factory(arguments -> {
                    Optional<String> select = arguments.find(SELECT);
                    if (select.isPresent() && Files.isRegularFile(arguments.get(SIF))) {
                        throw SELECT.refuse("chooses among the files of a folder, and this is one file");
                    }
                    Selection selection = select.map(word -> Selection.valueOf(word.toUpperCase(Locale.ROOT)))
                            .orElse(Selection.UNCONSTRAINED);
                    List<Problem> problems = read(arguments.get(SIF), arguments.get(PARAMETERS), selection);
                    return () -> problems;
                }));
    }

    private List<Problem> read(Path path, Map<String, String> parameters, Selection selection) {
        List<Path> files = SifReader.filesAt(path);
        List<Object> key = List.of(
                path,
                parameters,
                selection,
                files.stream()
                        .map(file -> List.of(
                                file,
                                file.toFile().lastModified(),
                                file.toFile().length()))
                        .toList());
        SoftReference<List<Problem>> kept = recent.get(key);
        List<Problem> problems = kept == null ? null : kept.get();
        if (problems == null) {
            SifReader reader = new SifReader(parameters);
            problems = Files.isDirectory(path)
                    ? reader.readFolder(path, files, selection)
                    : List.of(reader.readFile(path));
            recent.put(key, new SoftReference<>(problems));
        }
        return problems;
    }
}
