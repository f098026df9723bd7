-- A mod's kinds of ground. A tile gets an id and is land, ocean or impassable; its looks and its turf are ignored.
local tilegroups = require("tilegroups")

local next_id = { LAND = 275, NOISE = 10241, OCEAN = 10498, IMPASSABLE = 20737 }

return function(env)
    function env.RegisterTileRange(name, first)
        next_id[name:upper()] = first
    end

    function env.AddTile(name, range)
        name, range = name:upper(), range:upper()
        if not next_id[range] then
            error(("there is no tile range '%s'"):format(range), 2)
        elseif not WORLD_TILES[name] then
            local id = next_id[range]
            WORLD_TILES[name], INVERTED_WORLD_TILES[id], next_id[range] = id, name, id + 1
            tilegroups.declare(id, range)
        end
    end
end
