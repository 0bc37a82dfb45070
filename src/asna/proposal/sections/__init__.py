"""The parts of the proposal, each built as blocks of the document model."""
