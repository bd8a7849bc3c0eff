package dev.conjugo.internal.study.file;

import dev.conjugo.internal.core.pipeline.BoundSide;
import dev.conjugo.internal.input.Place;
import dev.conjugo.internal.input.table.Cells;
import dev.conjugo.internal.input.table.TableFile;
import dev.conjugo.internal.input.yaml.Node;
import dev.conjugo.internal.input.yaml.Scalars;
import java.util.Optional;

/**
 * What a number for each variable is read for. Starts and bounds are written alike, but only a bound may be infinite.
 *
 * @param side empty for a start
 */
public record PointRole(Optional<BoundSide> side) {
    public static final PointRole START = new PointRole(Optional.empty());

    public static PointRole of(BoundSide side) {
        return new PointRole(Optional.of(side));
    }

    /** As in "a start" or "an upper bound". */
    public String indefinite() {
        return (side.equals(Optional.of(BoundSide.UPPER)) ? "an " : "a ") + noun();
    }

    String definite() {
        return "the " + noun();
    }

    private String noun() {
        return side.map(bound -> bound.key() + " bound").orElse("start");
    }

    /** The subject of an error about the entry at this position, from 0. */
    String entry(int position) {
        return side.isEmpty() ? "each entry of a start" : "entry " + (position + 1) + " of " + definite();
    }

    boolean isValue(String cell) {
        return Cells.isNumber(cell) || (side.isPresent() && Cells.isInfinite(cell));
    }

    double read(Node node, String what) {
        return side.map(bound -> bound.read(node, what)).orElseGet(() -> Scalars.real(node, what));
    }

    double read(TableFile file, String cell, Place place, String what) {
        return side.isPresent() && Cells.isInfinite(cell)
                ? side.get().readInfinite(cell, place, what)
                : file.numbers().real(cell, place, what);
    }
}
