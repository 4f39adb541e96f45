"""What a project may say. One model gives the validation, the JSON Schema and the input reference."""
