# The paper prints no numbers. Its claims are its equations.
{}
