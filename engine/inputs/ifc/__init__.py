"""A building model's elements, properties and geometry."""
