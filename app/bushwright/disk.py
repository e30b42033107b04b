"""What to say when a file cannot be written."""

from pathlib import Path


def cannot_write(path: Path, fault: OSError) -> str:
    # Windows will not replace a file that Excel or a PDF viewer has open, and calls that a lack of permission.
    is_perhaps_open = isinstance(fault, PermissionError) and path.exists()
    advice = " If another program has it open, close it and try again." if is_perhaps_open else ""
    return f"{path} cannot be written: {fault.strerror}.{advice}"
