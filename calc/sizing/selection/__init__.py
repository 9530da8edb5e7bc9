"""From checks to an answer: the pick, its verdict, its order and the recommendation."""
