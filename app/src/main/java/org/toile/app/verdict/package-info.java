/**
 * Judges how a drape is worn from the patterns, the finished mesh and the body alone. It shares no code with dressing,
 * so that a garment which dressing misreads is not misread here in the same way.
 */
package org.toile.app.verdict;
