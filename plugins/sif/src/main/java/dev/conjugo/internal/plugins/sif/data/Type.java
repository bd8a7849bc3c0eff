package dev.conjugo.internal.plugins.sif.data;

import java.util.List;

/**
 * An element or group type, as the data part declares it. Its names are Fortran's, in upper case.
 *
 * @param internals empty unless the function is written in combinations of the variables
 */
public record Type(String name, int line, List<String> variables, List<String> internals, List<String> parameters) {}
