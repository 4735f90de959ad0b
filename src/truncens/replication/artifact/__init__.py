"""The replication as something to hand over: a reader's folder, the crate and the archive."""
