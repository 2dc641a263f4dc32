"""The citation graph of a code as amended, and the questions that it answers."""

from .building import KINDS, Graph, build_graph
from .changes import with_deletions
from .queries import around, find_node, path, path_graph
from .reaching import Reached, reach, reach_graph

__all__ = [
    "KINDS",
    "Graph",
    "Reached",
    "around",
    "build_graph",
    "find_node",
    "path",
    "path_graph",
    "reach",
    "reach_graph",
    "with_deletions",
]
