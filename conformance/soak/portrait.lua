-- What a save must keep, read from the live components and not from what they save.

local function is_kept(inst)
    return inst:IsValid() and inst.persists and inst.prefab and inst.Transform and not inst:HasTag("player")
end

---As in the game, a building or a tree that is saved in flames loads as a ruin.
local function is_ruined(inst)
    return inst:HasAnyTag("structure", "tree") and inst:HasAnyTag("fire", "burnt")
end

local function name_of(inst)
    local x, _, z = inst.Transform:GetWorldPosition()
    local function as_saved(value)
        return math.floor(value * 1000 + 0.5)
    end
    return ("%s at %d,%d"):format(inst.prefab, as_saved(x), as_saved(z))
end

local function note_timers(note, timer)
    for name in pairs(timer and timer.timers or {}) do
        note("timer " .. name, timer:GetTimeLeft(name))
    end
end

local function note_references(note, components)
    local function refer(role, other)
        note(other and is_kept(other) and not other.entity:GetParent() and role .. " " .. name_of(other), 1)
    end
    refer("leader", components.follower and components.follower.leader)
    local home = components.homeseeker and components.homeseeker.home
    local is_working = home and not is_ruined(home) and (home.components.spawner or home.components.childspawner)
    refer("home", is_working and home)
    refer("child", components.spawner and components.spawner.child)
    for child in pairs(components.childspawner and components.childspawner.childrenoutside or {}) do
        refer("child", child)
    end
    for member in pairs(components.herd and components.herd.members or {}) do
        refer("member", member)
    end
    for name in pairs(components.entitytracker and components.entitytracker.entities or {}) do
        refer("tracked " .. name, components.entitytracker:GetEntity(name))
    end
end

local FIGURES = {
    childspawner = "childreninside",
    fueled = "currentfuel",
    growable = "stage",
    health = "currenthealth",
    hunger = "current",
    stackable = "stacksize",
}

local function note_contents(note, holder)
    for _, item in ipairs(holder and holder:FindItems(is_kept) or {}) do
        note("holds " .. item.prefab, GetStackSize(item))
    end
end

---@return table<string, number> facts Such as `["pigman at 1200,-300: health"] = 250`.
return function()
    local facts = { ["world: days"] = TheWorld.state.cycles + TheWorld.state.time }
    for _, inst in pairs(Ents) do
        if is_kept(inst) and not inst.entity:GetParent() then
            local subject, components = name_of(inst), is_ruined(inst) and {} or inst.components
            local function note(what, figure)
                if what and figure then
                    local fact = subject .. ": " .. what
                    facts[fact] = (facts[fact] or 0) + figure
                end
            end
            note("entity", 1)
            for name, component in pairs(components) do
                -- As in the game, a homeseeker comes and goes with a working home, which is noted instead.
                note(name ~= "homeseeker" and "component " .. name, 1)
                note(name, FIGURES[name] and component[FIGURES[name]])
            end
            note_timers(note, components.timer)
            note_timers(note, components.worldsettingstimer)
            note_references(note, components)
            note_contents(note, components.inventory or components.container)
        end
    end
    return facts
end
