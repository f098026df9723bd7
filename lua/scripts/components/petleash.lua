local order = require("util/order")
local call = require("components/shared/upkeep").call

---Pets, which follow their owner and are saved with it.
---@class PetLeash
local PetLeash = Class(function(self, inst)
    self.inst = inst
    self.pets, self.numpets, self.maxpets = {}, 0, 1
end)

require("util/setters")(PetLeash, {
    SetMaxPets = "maxpets",
    SetOnDespawnFn = "ondespawnfn",
    SetOnSpawnFn = "onspawnfn",
    SetPetPrefab = "petprefab",
})

for method, field in pairs({ GetPets = "pets", GetNumPets = "numpets", GetMaxPets = "maxpets" }) do
    PetLeash[method] = function(self)
        return self[field]
    end
end

---@return boolean
function PetLeash:IsFull()
    return self.numpets >= self.maxpets
end

---@return boolean
function PetLeash:IsPet(other)
    return self.pets[other] ~= nil
end

local function adopt(self, pet)
    local inst = self.inst
    self.pets[pet], self.numpets, pet.persists = pet, self.numpets + 1, false
    inst:ListenForEvent("onremove", function()
        self.pets[pet], self.numpets = nil, self.numpets - 1
    end, pet)
    if inst.components.leader then
        inst.components.leader:AddFollower(pet)
    end
    call(self.onspawnfn, inst, pet)
    return pet
end

---@return EntityScript? pet
function PetLeash:SpawnPetAt(x, y, z, prefab)
    prefab = prefab or self.petprefab
    local pet = prefab and not self:IsFull() and SpawnPrefab(prefab)
    if pet then
        pet.Transform:SetPosition(x, y, z)
        return adopt(self, pet)
    end
end

function PetLeash:DespawnPet(pet)
    if self.pets[pet] and self.ondespawnfn then
        self.ondespawnfn(self.inst, pet)
    elseif self.pets[pet] then
        pet:Remove()
    end
end

function PetLeash:DespawnAllPets()
    for pet in order.pairs(self.pets) do
        self:DespawnPet(pet)
    end
end

PetLeash.OnRemoveEntity = PetLeash.DespawnAllPets

function PetLeash:OnSave()
    local records = {}
    for pet in order.pairs(self.pets) do
        records[#records + 1] = pet:GetSaveRecord()
    end
    return records[1] and { pets = records }
end

function PetLeash:OnLoad(data)
    require("components/shared/slots").load(data.pets, nil, function(pet)
        adopt(self, pet)
    end)
end

return PetLeash
