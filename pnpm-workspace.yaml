packages:
  - packages/*
  - examples/*
  - test/docs
