package dev.conjugo.internal.cli.scaffold;

import static java.util.stream.Collectors.joining;

import dev.conjugo.internal.input.Names;
import dev.conjugo.internal.input.Place;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** A part's name, and what Maven and Java can be called after it. */
public record PluginName(String text) {
    private static final Pattern VALID = Pattern.compile("[a-z0-9][a-z0-9+*._-]{0,63}");

    public static PluginName of(String typed) {
        if (!VALID.matcher(Names.fold(typed)).matches()) {
            throw Place.argument("--name")
                    .error(
                            "'" + typed
                                    + "' is not a valid name. Begin with a letter from a to z or a digit, go on with those and + * . _ -, and use at most 64");
        }
        return new PluginName(Names.fold(typed));
    }

    public static PluginName afterFolder(Path folder) {
        String own = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        String plain = Normalizer.normalize(Names.fold(own), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9+*._-]+", "-")
                .replaceAll("^[^a-z0-9]+|-+$", "");
        if (!VALID.matcher(plain).matches()) {
            throw Place.argument(folder.toString()).error("this makes no valid name for a part. Give one with --name");
        }
        return new PluginName(plain);
    }

    /** The plugin's id, its artifact and its jar. */
    public String id() {
        return String.join("-", words());
    }

    /** The ending keeps it apart from the API's own types. */
    String className() {
        String joined = words().stream()
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(joining());
        return (Character.isDigit(joined.charAt(0)) ? "The" : "") + joined + "Parts";
    }

    /** One of its own, as a plugin sees the classes of those that it depends on. */
    String packageName() {
        String joined = String.join("", words());
        return "org.example." + (SourceVersion.isName(joined) ? joined : "plugin" + joined);
    }

    private List<String> words() {
        return Pattern.compile("[._-]+")
                .splitAsStream(text.replace("+", "-plus-").replace("*", "-star-"))
                .toList();
    }
}
