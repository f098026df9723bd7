-- The parameters of each kind of container. Mods add to `params`, or wrap `widgetsetup`.
local gaps = require("util/gaps")

local params = {}
local containers = { params = params, MAXITEMSLOTS = 0 }

local SLOT_PITCH = 80

local function grid(kind, columns, rows, extras)
    local slotpos = {}
    for place = 0, columns * rows - 1 do
        local column, row = place % columns - (columns - 1) / 2, (rows - 1) / 2 - math.floor(place / columns)
        slotpos[place + 1] = Vector3(column * SLOT_PITCH, row * SLOT_PITCH, 0)
    end
    local art = ("ui_%s_%dx%d"):format(kind == "pack" and "backpack" or "chest", columns, rows)
    containers.MAXITEMSLOTS = math.max(containers.MAXITEMSLOTS, #slotpos)
    local widget = { slotpos = slotpos, animbank = art, animbuild = art, pos = Vector3(0, 0, 0) }
    return shallowcopy(extras or {}, { type = kind, widget = widget })
end

local function keeps_cold(_, item)
    return item:HasTag("icebox_valid")
        or item:HasAnyTag("fresh", "stale", "spoiled") and not item:HasTag("smallcreature")
end

local WORN = { issidewidget = true, openlimit = 1 }

params.backpack = grid("pack", 2, 4, WORN)
params.icepack = grid("pack", 2, 4, WORN)
params.piggyback = grid("pack", 2, 6, WORN)
params.krampus_sack = grid("pack", 2, 7, WORN)
params.spicepack = grid("pack", 2, 3, WORN)
for name in ("treasurechest chester hutch pandoraschest skullchest terrariumchest"):gmatch("%S+") do
    params[name] = grid("chest", 3, 3)
end
params.minotaurchest = grid("chest", 3, 4)
params.shadowchester = grid("chest", 3, 4)
params.dragonflychest = grid("chest", 3, 4)
params.icebox = grid("chest", 3, 3, { itemtestfn = keeps_cold })

local function is_ingredient(container, item)
    return require("cooking").IsCookingIngredient(item.prefab) and not container.inst:HasTag("burnt")
end

params.cookpot = grid("cooker", 1, 4, { acceptsstacks = false, itemtestfn = is_ingredient })
params.portablecookpot = params.cookpot

gaps.watch(params, "entries", "containers.params.")

---Copies a kind's parameters onto a container. An unknown kind leaves it with no slots.
---@param container Container
---@param prefab string?
---@param data table?
function containers.widgetsetup(container, prefab, data)
    local kind = prefab or container.inst.prefab
    data = data or params[kind]
    if not data and gaps.game_has("entries", "containers.params." .. tostring(kind)) then
        error(gaps.describe(("the kind of container '%s'"):format(kind)), 2)
    elseif data then
        for key, value in pairs(data) do
            container[key] = value
        end
        container:SetNumSlots(data.widget.slotpos and #data.widget.slotpos or 0)
    end
end

return containers
