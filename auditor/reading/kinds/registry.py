"""The reader of each kind of works."""

from auditor.reading.kinds.drip import DRIP_READER
from auditor.reading.kinds.field import FIELD_READER
from auditor.reading.kinds.network import NETWORK_READER
from auditor.reading.kinds.reel import REEL_READER

READERS = (NETWORK_READER, FIELD_READER, DRIP_READER, REEL_READER)
