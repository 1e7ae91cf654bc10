/** Moves an avatar: its bones and skin weights, poses and movements, and flesh that gives way. */
package org.toile.avatars.rig;
