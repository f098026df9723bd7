return {
    forest = { "forest", "forest_network" },
    cave = { "cave", "cave_network" },
}
