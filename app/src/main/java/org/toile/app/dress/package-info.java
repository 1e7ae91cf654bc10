/**
 * Takes patterns to cloth at rest on a body. Each stage has a package, and {@link org.toile.app.dress.Dressing} runs
 * them in turn: {@code arrange}, {@code model}, {@code puton}, {@code settle}. They share {@code mesh}, {@code body} and
 * {@code hands}. Nothing here judges the result.
 */
package org.toile.app.dress;
