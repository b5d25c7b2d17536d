import functools
import http.client
import json
import math
import os
import secrets
import shutil
import subprocess
import tempfile
import types
import urllib.parse
import warnings
from collections.abc import Mapping
from pathlib import Path

import pandas

_INFINITIES = {"inf": math.inf, "-inf": -math.inf}


class SolventError(Exception):
    """A refusal, with Solvent's message. `readings` lists the ways to read an ambiguous file."""

    def __init__(self, message, status=None, readings=()):
        super().__init__(message)
        self.status = status
        self.readings = list(readings)


class SolventNote(UserWarning):
    """Something to know about an answer, such as that rows were left out."""


class Result(types.SimpleNamespace):
    """A command's JSON, with each table as a data frame. The main one is `results`."""


def connect(address=None, home=None):
    """The server at `address` (the line that `solvent serve` prints) or at SOLVENT_URL, or else a new one.

    A new one comes from the installation at `home` or SOLVENT_HOME, or from `solvent` on the PATH. It stops with
    `close`, or with Python.
    """
    address = address or (None if home else os.environ.get("SOLVENT_URL"))
    if address:
        return Server(address)
    home = home or os.environ.get("SOLVENT_HOME")
    program = shutil.which("solvent", path=os.path.join(home, "bin") if home else None)
    if not program:
        raise SolventError("Solvent was not found; give its folder as home= or in SOLVENT_HOME")
    with tempfile.TemporaryFile() as messages:
        # A session of its own keeps a notebook's interrupt from stopping the server too.
        process = subprocess.Popen([program, "serve", "--attached"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                   stderr=messages, text=True, start_new_session=True)
        address = process.stdout.readline().strip()
        if not address.startswith("http://"):
            process.communicate()
            messages.seek(0)
            raise SolventError("the server did not start: " + messages.read().decode(errors="replace").strip())
    return Server(address, process)


class Server:
    """A running Solvent. Every command is a method: `server.at_ruin(...)` is `server.run("at-ruin", ...)`."""

    def __init__(self, address, process=None):
        self.address = address
        self._place = urllib.parse.urlsplit(address)
        self._process = process
        if not self._place.fragment.startswith("token="):
            raise SolventError("the address has no token; give the whole line that `solvent serve` prints")

    def run(self, command, subject=None, /, *, files=None, **options):
        """Runs a command on a model (a dict or a path) or on claims (a data frame or a path).

        Options have underscores for hyphens, and `from_` is `--from`. `files` holds the data frames or paths that a
        model names, by name.
        """
        answer = json.loads(self._post(command, subject, files, options))
        for note in answer.get("notes", []):
            warnings.warn(note, SolventNote, stacklevel=2)
        return Result(**{name: _converted(name, value) for name, value in answer.items()})

    def write(self, path, option, command, subject=None, /, *, files=None, **options):
        """Runs a command, and keeps at `path` the file that `option` gives: "report", "workbook" or "save"."""
        Path(path).write_bytes(self._post(command, subject, files, {**options, option: True}))

    def close(self):
        """Stops the server, if `connect` started it."""
        if self._process:
            self._process.communicate()
            self._process = None

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.close()

    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return functools.partial(self.run, name.replace("_", "-"))

    def _post(self, command, subject, files, options):
        options = {name.rstrip("_").replace("_", "-"): value for name, value in options.items()}
        parts = [_upload("file", content, name) for name, content in (files or {}).items()]
        for name in [name for name, value in options.items() if isinstance(value, (pandas.DataFrame, os.PathLike))]:
            parts.append(_upload(name, options.pop(name)))
        if isinstance(subject, Mapping):
            parts.append(_field("model", subject))
        elif subject is not None:
            is_model = isinstance(subject, (str, os.PathLike)) and Path(subject).suffix in (".yaml", ".yml", ".json")
            parts.append(_upload("model" if is_model else "claims", subject))
        parts.append(_field("options", {name: _option(value) for name, value in options.items()}))
        boundary = secrets.token_hex(16).encode()
        body = b"".join(b"--%s\r\n%s\r\n" % (boundary, part) for part in parts) + b"--%s--\r\n" % boundary
        # Not urllib, which would send the claims through any proxy that the environment names.
        connection = http.client.HTTPConnection(self._place.netloc)
        try:
            connection.request("POST", "/api/v1/" + urllib.parse.quote(command), body, {
                "Authorization": "Bearer " + self._place.fragment.removeprefix("token="),
                "Content-Type": b"multipart/form-data; boundary=" + boundary})
            response = connection.getresponse()
            content = response.read()
        except (OSError, http.client.HTTPException) as failure:
            raise SolventError(f"the server at {self._place.netloc} does not answer ({failure}); connect again") from failure
        finally:
            connection.close()
        if response.status != http.client.OK:
            refusal = json.loads(content)
            raise SolventError(refusal["error"], response.status, refusal["readings"])
        return content


def _option(value):
    """A dict, for `set`, `vary` or `where`, becomes KEY=VALUE texts."""
    if not isinstance(value, Mapping):
        return value
    return [f"{key}={','.join(map(str, entry)) if isinstance(entry, list) else entry}" for key, entry in _plain(value).items()]


def _plain(value):
    if isinstance(value, Mapping):
        return {str(key): _plain(entry) for key, entry in value.items()}
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, (list, tuple, range)):
        return [_plain(entry) for entry in value]
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return value


def _field(name, value):
    return f'Content-Disposition: form-data; name="{name}"\r\n\r\n{json.dumps(_plain(value), default=str)}'.encode()


def _upload(field, content, name=None):
    if isinstance(content, (str, os.PathLike)):
        name, data = name or Path(content).name, Path(content).read_bytes()
    else:
        frame = pandas.DataFrame(content)
        named_index = any(frame.index.names) or isinstance(frame.index, pandas.DatetimeIndex)
        name, data = name or field + ".csv", frame.to_csv(index=named_index).encode()
    name = urllib.parse.quote(name, safe="")
    return f"Content-Disposition: form-data; name=\"{field}\"; filename*=UTF-8''{name}\r\n\r\n".encode() + data


def _converted(name, value):
    if name != "notes" and isinstance(value, list) and all(isinstance(row, dict) for row in value):
        return pandas.DataFrame([_with_infinities(row) for row in value])
    return _with_infinities(value) if isinstance(value, dict) else value


def _with_infinities(row):
    return {key: _INFINITIES.get(cell, cell) if isinstance(cell, str) else cell for key, cell in row.items()}
