export { addParticipants } from "./add-participants";
export { deleteSupplier } from "./delete-supplier";
export { importRoster, previewRoster } from "./import-roster";
export { lodgeCover } from "./lodge-cover";
export { removeParticipant } from "./remove-participant";
export { savePapersAndCover } from "./save-papers-and-cover";
export { saveParticipant } from "./save-participant";
export { createSupplier, updateSupplier } from "./save-supplier";
export { setEligibility } from "./set-eligibility";
