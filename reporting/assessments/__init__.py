"""The steps of each kind of assessment: they run models and advice, and record the findings."""
