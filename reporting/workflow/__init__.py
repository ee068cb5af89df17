"""What the Snakefile needs: the plan of jobs, and the jobs themselves."""
