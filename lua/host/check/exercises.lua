-- The trials of the spawn and live stages. Each starts from a clean world, with the subjects just spawned.

local controls = vivarium_module("controls")
local deeds = vivarium_module("check/deeds")
local scene = vivarium_module("check/scene")

local FAR = 150
local DAY = 480

---@class Step
---@field each? function|function[] Done to each subject in turn.
---@field once? fun()
---@field wait? number Seconds simulated afterwards, tick by tick.
---@field skip? number Seconds simulated afterwards, in long strides.
---@field leave? boolean The player disconnects first.

local function has(...)
    local names = { ... }
    return function(inst)
        for _, name in ipairs(names) do
            if inst.components[name] then
                return true
            end
        end
        return false
    end
end

local function has_components(inst)
    return next(inst.components) ~= nil
end

local function call(component, method, ...)
    local args = { ... }
    return function(inst)
        local part = inst.components[component]
        if part then
            part[method](part, unpack(args))
        end
    end
end

local function by_player(component, method, ...)
    local args = { ... }
    return function(inst)
        call(component, method, scene.player, unpack(args))(inst)
    end
end

local function setting(set, value, wait)
    return {
        once = function()
            set(value)
        end,
        wait = wait,
    }
end

local function send_player(x)
    controls.teleport(scene.player, x, 0)
end

local function announce(event)
    TheWorld:PushEvent(event, true)
end

local function pass_time_unseen(seconds)
    LongUpdate(seconds, true)
end

local is_mortal = has("health", "inventoryitem", "workable", "burnable", "pickable", "perishable")

local function pick(inst)
    if inst.components.pickable:CanBePicked() then
        inst.components.pickable:Pick(scene.player)
    end
end

local function work(method, ...)
    local act = by_player("workable", method, ...)
    return function(inst)
        if inst.components.workable and inst.components.workable:CanBeWorked() then
            act(inst)
        end
    end
end

local function deploy(inst)
    local point = inst:GetPosition() + Vector3(0, 0, 40)
    if deeds.take(inst) and inst.components.deployable:CanDeploy(point, nil, scene.player) then
        BufferedAction(scene.player, nil, ACTIONS.DEPLOY, inst, point):Do()
    end
end

local function is_built(inst)
    local recipe = AllRecipes[inst.prefab]
    return recipe ~= nil and recipe.placer ~= nil
end

local function finish_building(inst)
    inst:PushEvent("onbuilt", { builder = scene.player, pos = inst:GetPosition() })
end

local function ignite(inst)
    if inst:HasTag("canlight") or inst.components.health then
        call("burnable", "Ignite", true, scene.player, scene.player)(inst)
    end
end

local function remove(inst)
    if not inst:HasTag("player") then
        inst:Remove()
    end
end

---`doing` finishes "… while". Without `suits`, an exercise is for every subject and also runs with none.
local EXERCISES = {
    { name = "spawn", doing = "it was newly spawned", { wait = 1 }, { skip = 6 } },
    -- This comes early, so that a flood is stopped before it can swamp the others.
    { name = "linger", doing = "it stood for a whole day", counts = true, { skip = DAY } },
    {
        name = "day",
        doing = "a day went by",
        { wait = 2 },
        { each = deeds.visit, wait = 0.2 },
        setting(controls.set_phase, "dusk", 2),
        { skip = 10 },
        setting(controls.set_phase, "night", 2),
        { skip = 10 },
        setting(controls.set_moon, "full", 0.5),
        setting(controls.set_phase, "day", 1),
        setting(announce, "ms_forceprecipitation", 0.2),
        setting(controls.set_season, "winter", 0.2),
        { skip = 10 },
        setting(controls.set_season, "spring", 0.2),
        setting(controls.set_season, "summer", 0.2),
        { skip = 10 },
    },
    {
        name = "attack",
        doing = "it fought",
        suits = has("combat"),
        { each = deeds.hit, wait = 0.1 },
        { wait = 3 },
        { each = deeds.strike_back },
        { wait = 1 },
        { skip = 16 },
    },
    {
        name = "equip",
        doing = "it was equipped, fought with and dropped",
        suits = has("equippable"),
        { each = { deeds.equip, deeds.fight_wearing }, wait = 0.2, skip = 6 },
        { each = deeds.drop },
        { skip = 6 },
    },
    {
        name = "use",
        doing = "a player used it",
        suits = has_components,
        { each = deeds.use, wait = 0.1 },
        { skip = 10 },
    },
    {
        name = "pick",
        doing = "it was picked and grew back",
        suits = has("pickable"),
        { each = pick },
        { wait = 0.5 },
        { each = call("pickable", "Regen") },
        { skip = 6 },
    },
    {
        name = "work",
        doing = "it was worked on with a tool",
        suits = has("workable"),
        { each = work("WorkedBy", 1) },
        { wait = 0.3 },
        { each = work("Destroy") },
        { skip = 6 },
    },
    { name = "burn", doing = "it burned", suits = has("burnable"), { each = ignite }, { wait = 1 }, { skip = 50 } },
    {
        name = "kill",
        doing = "it was killed",
        suits = has("health"),
        { each = deeds.kill },
        { wait = 2 },
        { skip = 10 },
        { each = deeds.revive },
        { skip = 10 },
    },
    {
        name = "remove",
        doing = "it was removed",
        removes = "subject",
        { each = deeds.visit },
        { wait = 0.5 },
        { each = remove, skip = 2 },
        { skip = 20 },
    },
    {
        name = "desert",
        doing = "the creatures and the player near it were removed",
        removes = "others",
        { each = { deeds.visit, deeds.brawl }, wait = 0.1 },
        { wait = 0.5, skip = 6 },
        { once = deeds.remove_others, wait = 0.5, skip = 10 },
        { leave = true, wait = 0.5, skip = 10 },
    },
    {
        name = "unload",
        doing = "the player was far away and came back",
        setting(send_player, FAR, 0.5),
        { skip = 10 },
        setting(pass_time_unseen, DAY, 0.1),
        setting(send_player, 0, 1),
    },
    {
        name = "wear",
        doing = "it wore out",
        suits = has("finiteuses", "fueled", "perishable", "armor"),
        { each = { deeds.equip, deeds.wear_out } },
        { skip = 6 },
    },
    { name = "deploy", doing = "it was deployed", suits = has("deployable"), { each = deploy }, { skip = 6 } },
    { name = "build", doing = "it was built", suits = is_built, { each = finish_building }, { skip = 6 } },
    {
        name = "afflict",
        doing = "it was put to sleep, frozen and haunted",
        suits = has("sleeper", "freezable", "hauntable"),
        { each = call("sleeper", "AddSleepiness", 10, 4) },
        { wait = 0.3, skip = 6 },
        { each = call("freezable", "AddColdness", 10, 4) },
        { wait = 0.3, skip = 10 },
        { each = by_player("hauntable", "DoHaunt") },
        { skip = 6 },
    },
}

local exercises = {}

---@return table[] outline the exercises as data
function exercises.list()
    local outline = {}
    for number, exercise in ipairs(EXERCISES) do
        local steps = {}
        for index, step in ipairs(exercise) do
            steps[index] = { each = step.each ~= nil, wait = step.wait, skip = step.skip, leave = step.leave }
        end
        outline[number] = {
            number = number,
            name = exercise.name,
            doing = exercise.doing,
            isGeneral = exercise.suits == nil,
            counts = exercise.counts,
            removes = exercise.removes,
            steps = steps,
        }
    end
    return outline
end

---What a subject is like once spawned.
---@param index integer
function exercises.survey(index)
    local inst, suited = scene.subjects[index], {}
    for _, exercise in ipairs(inst and EXERCISES or {}) do
        suited[#suited + 1] = (not exercise.suits or exercise.suits(inst)) and exercise.name or nil
    end
    return {
        exercises = suited,
        isNetworked = inst and inst.Network ~= nil,
        persists = inst and inst.persists and inst.Transform ~= nil,
        isMortal = inst and (not inst.persists or is_mortal(inst)),
        hasBrain = inst and inst.brainfn ~= nil,
    }
end

---@param number integer the exercise
---@param index integer its step
---@param subject integer?
function exercises.perform(number, index, subject)
    local exercise = EXERCISES[number]
    local step, inst = exercise[index], scene.subjects[subject]
    if step.once then
        step.once()
    end
    for _, deed in ipairs(type(step.each) == "table" and step.each or { step.each }) do
        if inst and inst:IsValid() and inst.Transform and (not exercise.suits or exercise.suits(inst)) then
            deed(inst)
        end
    end
end

return exercises
