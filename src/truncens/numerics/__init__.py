"""Normal tails, quadrature and moment matching. No model lives here, and no message to a user."""
