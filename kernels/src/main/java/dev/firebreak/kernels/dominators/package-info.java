/**
 * Finds, in one cascade, the nodes that each node alone cuts off from the sources. Start at {@link
 * dev.firebreak.kernels.dominators.Dominators}, which takes any graph. {@link
 * dev.firebreak.kernels.dominators.OrderedDominators} is faster on a cascade as it was drawn.
 */
package dev.firebreak.kernels.dominators;
