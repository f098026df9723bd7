return {
    world = { "world" },
    forest = { "forest", "forest_network" },
    cave = { "cave", "cave_network" },
}
