"""The service log, replaced keys, and more in a design's summary, which store.formats then fills from the sheets."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    for name in ("shape", "headline"):
        op.add_column("designs", sa.Column(name, sa.Text, nullable=False, server_default=""))
    op.add_column("designs", sa.Column("wear_verdict", sa.Text))
    op.add_column("designs", sa.Column("renew_by", sa.Date))
    logged = sa.text("wear_verdict IS NOT NULL")
    op.create_index(
        "designs_logged", "designs", ["workspace", "deleted_at"], sqlite_where=logged, postgresql_where=logged
    )
    op.create_table(
        "readings",
        sa.Column("design_id", sa.Text, sa.ForeignKey("designs.id"), primary_key=True),
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("date", sa.Date, nullable=False),
        sa.Column("worn_clearance", sa.Double, nullable=False),
        sa.Column("hours_run", sa.Double),
        sa.Column("wear_limit", sa.Double),
        sa.Column("new_bush", sa.Boolean, nullable=False),
        sa.Column("note", sa.Text, nullable=False),
        sa.Column("added_at", sa.DateTime, nullable=False),
        sa.Column("withdrawn_at", sa.DateTime),
    )
    op.create_table(
        "replaced_keys",
        sa.Column("workspace", sa.LargeBinary, primary_key=True),
        sa.Column("replaced_at", sa.DateTime, nullable=False),
    )
