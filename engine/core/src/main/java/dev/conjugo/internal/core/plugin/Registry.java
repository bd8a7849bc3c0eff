package dev.conjugo.internal.core.plugin;

import dev.conjugo.api.Kind;
import dev.conjugo.api.Part;
import dev.conjugo.internal.input.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The installed parts and presets, by name. Immutable, and sorted so that nothing depends on the order of loading. */
public final class Registry {
    private final Map<Kind, Map<String, InstalledPart>> parts = new EnumMap<>(Kind.class);
    private final List<InstalledPart> displaced;
    private final Map<String, Preset> presets;
    private final List<JarReport> jars;
    private final String diagnosticsHint;

    private Registry(Builder builder, List<JarReport> jars, String diagnosticsHint) {
        this.diagnosticsHint = diagnosticsHint;
        builder.parts.forEach((kind, named) -> parts.put(kind, new TreeMap<>(named)));
        displaced = new ArrayList<>();
        for (InstalledPart fallback : builder.fallbacks) {
            if (addIfFree(parts, fallback).isPresent()) {
                displaced.add(fallback);
            }
        }
        presets = new TreeMap<>(builder.presets);
        for (Preset fallback : builder.fallbackPresets) {
            // A method's name may also be that of a direction or a solver, which a preset would hide. Its own plugin's
            // may be hidden.
            if (Stream.of(Kind.DIRECTION, Kind.SOLVER)
                    .flatMap(kind -> find(kind, fallback.name()).stream())
                    .allMatch(part -> part.origin().equals(fallback.origin()))) {
                presets.putIfAbsent(fallback.name(), fallback);
            }
        }
        this.jars = List.copyOf(jars);
    }

    /** By its name or an alias, in any letter case. */
    public Optional<InstalledPart> find(Kind kind, String name) {
        return Optional.ofNullable(named(kind).get(Names.fold(name)));
    }

    /**
     * The names of the parts whose name, alias or summary equals this text under {@link Names#withoutStyle}. Fallbacks
     * count only if no other does.
     */
    public List<String> namesMatching(Kind kind, String text) {
        String wanted = Names.withoutStyle(text);
        List<Part<?>> matching = named(kind).entrySet().stream()
                .filter(entry -> !wanted.isEmpty()
                        && Stream.of(entry.getKey(), entry.getValue().part().summary())
                                .anyMatch(name -> Names.withoutStyle(name).equals(wanted)))
                .<Part<?>>map(entry -> entry.getValue().part())
                .distinct()
                .toList();
        boolean onlyFallbacks = matching.stream().allMatch(Part::isFallback);
        return matching.stream()
                .filter(part -> onlyFallbacks || !part.isFallback())
                .map(Part::name)
                .toList();
    }

    /** The part's declaration, able to find any other installed part. */
    public Part<?> amongAll(InstalledPart installed) {
        return installed
                .part()
                .withInstalledParts((kind, name) -> find(kind, name).map(InstalledPart::part));
    }

    public List<InstalledPart> parts(Kind kind) {
        return named(kind).values().stream()
                .distinct()
                .sorted(Comparator.comparing(installed -> installed.part().name()))
                .toList();
    }

    /** Aliases included. */
    public List<String> names(Kind kind) {
        return List.copyOf(named(kind).keySet());
    }

    public Optional<Preset> preset(String name) {
        return Optional.ofNullable(presets.get(Names.fold(name)));
    }

    public List<Preset> presets() {
        return List.copyOf(presets.values());
    }

    public List<String> presetNames() {
        return List.copyOf(presets.keySet());
    }

    /** The problems of each suite. */
    public Map<String, List<InstalledPart>> suites() {
        Map<String, List<InstalledPart>> suites = new TreeMap<>();
        for (InstalledPart problem : parts(Kind.PROBLEM)) {
            problem.part()
                    .suites()
                    .forEach(suite -> suites.computeIfAbsent(suite, key -> new ArrayList<>())
                            .add(problem));
        }
        suites.values().forEach(Registry::dropFallbacksThatWouldJoinAnother);
        return suites;
    }

    /** A plugin that has a fallback in a suite adds nothing to another plugin's suite of that name. */
    private static void dropFallbacksThatWouldJoinAnother(List<InstalledPart> members) {
        Set<Origin> givingWay = members.stream()
                .filter(member -> member.part().isFallback())
                .map(InstalledPart::origin)
                .collect(Collectors.toSet());
        if (!members.stream().map(InstalledPart::origin).allMatch(givingWay::contains)) {
            members.removeIf(member -> givingWay.contains(member.origin()));
        }
    }

    /** The fallbacks that are not installed, because another plugin has their name. */
    public List<InstalledPart> displaced() {
        return List.copyOf(displaced);
    }

    public List<JarReport> jars() {
        return jars;
    }

    public boolean isEmpty() {
        return parts.isEmpty() && presets.isEmpty();
    }

    /** The error message for an unknown name, with similar valid names and any jars that did not load. */
    public String unknown(String what, String name, Collection<String> valid) {
        String missing = "no installed plugin provides the " + what + " '" + name + "'.";
        List<String> broken = jars.stream()
                .filter(jar -> jar.state() == JarReport.State.FAILED || jar.state() == JarReport.State.PARTIAL)
                .map(jar -> String.valueOf(jar.jar().getFileName()))
                .toList();
        String jarAdvice = broken.isEmpty()
                ? " If the name is right, its plugin's jar is missing"
                : " It may be in a jar that did not load (" + String.join(", ", broken) + ")";
        return missing + (isEmpty() ? " Nothing is installed." : Names.advice(name, valid)) + jarAdvice + ": see "
                + diagnosticsHint + ".";
    }

    private Map<String, InstalledPart> named(Kind kind) {
        return parts.getOrDefault(kind, Map.of());
    }

    /** Adds a part under all its names, or returns the reason why one is not free. */
    private static Optional<String> addIfFree(Map<Kind, Map<String, InstalledPart>> parts, InstalledPart installed) {
        Part<?> part = installed.part();
        Map<String, InstalledPart> named = parts.computeIfAbsent(part.kind(), kind -> new TreeMap<>());
        List<String> names =
                Stream.concat(Stream.of(part.name()), part.aliases().stream()).toList();
        for (String name : names) {
            InstalledPart owner = named.get(name);
            if (owner != null) {
                return Builder.taken(part.kind().key(), name, owner.origin());
            }
        }
        names.forEach(name -> named.put(name, installed));
        return Optional.empty();
    }

    /**
     * The first part or preset with a name keeps it, so that adding a jar cannot change what a study means. Those that are
     * declared as fallbacks come after all others.
     */
    public static final class Builder {
        private final Map<Kind, Map<String, InstalledPart>> parts = new EnumMap<>(Kind.class);
        private final List<InstalledPart> fallbacks = new ArrayList<>();
        private final Map<String, Preset> presets = new HashMap<>();
        private final List<Preset> fallbackPresets = new ArrayList<>();

        /** Adds a part, or returns the reason for refusing it. */
        public Optional<String> add(Part<?> part, Origin origin) {
            InstalledPart installed = new InstalledPart(part, origin);
            if (part.isFallback()) {
                fallbacks.add(installed);
                return Optional.empty();
            }
            return addIfFree(parts, installed);
        }

        /** Adds a preset, or returns the reason for refusing it. */
        public Optional<String> add(Preset preset) {
            if (preset.isFallback()) {
                fallbackPresets.add(preset);
                return Optional.empty();
            }
            Preset owner = presets.putIfAbsent(preset.name(), preset);
            return owner == null ? Optional.empty() : taken(Preset.KIND, preset.name(), owner.origin());
        }

        public Registry build(List<JarReport> jars) {
            return build(jars, "'conjugo plugins'");
        }

        Registry build(List<JarReport> jars, String diagnosticsHint) {
            return new Registry(this, jars, diagnosticsHint);
        }

        private static Optional<String> taken(String kind, String name, Origin owner) {
            return Optional.of("its " + kind + " '" + name + "' is ignored: that name belongs to " + owner);
        }
    }
}
