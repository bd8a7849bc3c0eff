package dev.conjugo.api;

/**
 * The numbers of variables for which a {@link Problem} is defined. Instances are immutable. Each static method throws
 * {@link IllegalArgumentException} if its argument is below 1.
 */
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

    /** Returns the single size n. */
    public static Sizes exactly(int n) {
        return new Sizes(n, 0);
    }

    /** Returns the sizes n, n + 1, n + 2 and so on. */
    public static Sizes atLeast(int n) {
        return new Sizes(n, 1);
    }

    /** Returns the sizes block, 2·block, 3·block and so on. */
    public static Sizes multiplesOf(int block) {
        return new Sizes(block, block);
    }

    /** Returns whether there is only one size. */
    public boolean isFixed() {
        return stride == 0;
    }

    /** Returns whether n is one of the sizes. */
    public boolean allows(int n) {
        return roundDown(n) == n;
    }

    /** Returns the largest size that is at most n, or the smallest size if all exceed n. */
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
