"""Solvent's commands from Python.

    with solvent.connect() as server:
        server.assess(claims, loading=0.1).recommendation
        server.ruin(model, capital=[0, 10], horizon=5).results
"""

from ._client import Result, Server, SolventError, SolventNote, connect

__all__ = ["Result", "Server", "SolventError", "SolventNote", "connect"]
