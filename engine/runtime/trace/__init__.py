"""Why a subject got its findings, as data."""
