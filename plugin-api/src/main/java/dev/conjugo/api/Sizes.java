package dev.conjugo.api;

/** The numbers of variables for which a problem is defined. Immutable. */
public final class Sizes {
    private final int smallest;
    private final int stride;

    private Sizes(int smallest, int stride) {
        if (smallest < 1) {
            throw new IllegalArgumentException("a problem needs at least one variable, not " + smallest);
        }
        this.smallest = smallest;
        this.stride = stride;
    }

    /** That size alone. */
    public static Sizes exactly(int n) {
        return new Sizes(n, 0);
    }

    /** n, n + 1, n + 2 and so on. */
    public static Sizes atLeast(int n) {
        return new Sizes(n, 1);
    }

    /** One block, two blocks and so on. */
    public static Sizes multiplesOf(int block) {
        return new Sizes(block, block);
    }

    /** Whether there is only one size. */
    public boolean isFixed() {
        return stride == 0;
    }

    /** Whether n is one of the sizes. */
    public boolean allows(int n) {
        return roundDown(n) == n;
    }

    /** The largest valid size up to n, or else the smallest of all. */
    public int roundDown(int n) {
        return isFixed() || n <= smallest ? smallest : n - (n - smallest) % stride;
    }

    @Override
    public String toString() {
        if (isFixed()) {
            return "n = " + smallest;
        }
        return stride == 1 ? "n ≥ " + smallest : "n a multiple of " + stride;
    }
}
