"""The replication of the five papers. It uses the library; the library never uses it."""
